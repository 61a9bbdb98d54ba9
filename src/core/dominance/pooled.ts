import { sortInScratch } from '../kernels/scratch'

export interface SortedSeries {
  values: Float64Array
  /** The row that each value came from. */
  rows: Int32Array
}

/**
 * The returns of A and B in one ascending list, whose positions are called steps. The order does not depend on the row
 * weights, so every resample reuses it.
 */
export interface Pooled extends SortedSeries {
  /** 1 for a return of A, −1 for one of B. */
  signs: Int8Array
}

export function sortSeries(returns: Float64Array): SortedSeries {
  const { values, rows } = sortInScratch(returns).sorted
  return { values: values.slice(0, returns.length), rows: rows.slice(0, returns.length) }
}

export function pool(a: SortedSeries, b: SortedSeries): Pooled {
  const { values: valuesA, rows: rowsA } = a
  const { values: valuesB, rows: rowsB } = b
  const length = valuesA.length + valuesB.length
  const values = new Float64Array(length)
  const rows = new Int32Array(length)
  const signs = new Int8Array(length)
  for (let step = 0, inA = 0, inB = 0; step < length; step++) {
    if (inB === valuesB.length || (inA < valuesA.length && valuesA[inA] <= valuesB[inB])) {
      values[step] = valuesA[inA]
      rows[step] = rowsA[inA++]
      signs[step] = 1
    } else {
      values[step] = valuesB[inB]
      rows[step] = rowsB[inB++]
      signs[step] = -1
    }
  }
  return { values, rows, signs }
}
