import { sortInScratch } from './kernels/scratch'

/** The positions of the values from lowest to highest. Equal values keep their order. */
export const ascendingOrder = (numbers: Float64Array | Int32Array | readonly number[]): Int32Array =>
  sortInScratch(numbers).sorted.rows.slice(0, numbers.length)
