import { scratchFor, sortInScratch, type Scratch } from '../kernels/scratch'

export interface SortedSeries {
  values: Float64Array
  /** The row that each value came from. */
  rows: Int32Array
}

/** The returns of A and B in one ascending list. Sorted once, it serves any weights. */
export interface Pooled extends SortedSeries {
  /** 1 for a return of A, −1 for one of B. */
  signs: Int8Array
}

export function sortSeries(returns: Float64Array): SortedSeries {
  const { values, rows } = sortInScratch(returns).sorted
  return { values: values.slice(0, returns.length), rows: rows.slice(0, returns.length) }
}

export function pool(a: SortedSeries, b: SortedSeries): Pooled {
  const scratch = scratchFor(a.values.length + b.values.length)
  copySeries(b, scratch.sorted)
  return copyOf(mergeWithSorted(a, scratch, b.values.length))
}

/** `pool(a, sortSeries(b))` without a copy. It lasts until anything else is sorted, pooled or scored. */
export const lendPooled = (a: SortedSeries, b: Float64Array): Pooled =>
  mergeWithSorted(a, sortInScratch(b, a.values.length + b.length), b.length)

export const copyOf = ({ values, rows, signs }: Pooled): Pooled => ({
  values: values.slice(),
  rows: rows.slice(),
  signs: signs.slice(),
})

export function copySeries(from: SortedSeries, to: SortedSeries): void {
  to.values.set(from.values)
  to.rows.set(from.rows)
}

/** For a kernel to walk. A lent list is there already. */
export function inScratch(pooled: Pooled): Scratch {
  const scratch = scratchFor(pooled.values.length)
  if (pooled === lent?.pooled) return scratch
  copySeries(pooled, scratch.pooled)
  scratch.pooled.signs.set(pooled.signs)
  return scratch
}

let lent: { scratch: Scratch; pooled: Pooled } | undefined

function mergeWithSorted(a: SortedSeries, scratch: Scratch, countB: number): Pooled {
  const { kernels, other, sorted } = scratch
  const { values, rows, signs } = scratch.pooled
  const length = a.values.length + countB
  copySeries(a, other)
  kernels.mergeSorted(
    other.values.byteOffset,
    other.rows.byteOffset,
    a.values.length,
    sorted.values.byteOffset,
    sorted.rows.byteOffset,
    countB,
    values.byteOffset,
    rows.byteOffset,
    signs.byteOffset,
  )
  if (lent?.scratch !== scratch || lent.pooled.values.length !== length) {
    const pooled = {
      values: values.subarray(0, length),
      rows: rows.subarray(0, length),
      signs: signs.subarray(0, length),
    }
    lent = { scratch, pooled }
  }
  return lent.pooled
}
