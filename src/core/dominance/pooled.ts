import { ascendingOrder } from '../numeric'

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
  const rows = ascendingOrder(returns)
  const values = new Float64Array(rows.length)
  for (let rank = 0; rank < rows.length; rank++) values[rank] = returns[rows[rank]]
  return { values, rows }
}

export function pool(a: SortedSeries, b: SortedSeries): Pooled {
  const length = a.values.length + b.values.length
  const pooled = {
    values: new Float64Array(length),
    rows: new Int32Array(length),
    signs: new Int8Array(length),
  }
  for (let step = 0, inA = 0, inB = 0; step < length; step++) {
    const takesA = inB === b.values.length || (inA < a.values.length && a.values[inA] <= b.values[inB])
    pooled.values[step] = takesA ? a.values[inA] : b.values[inB]
    pooled.rows[step] = takesA ? a.rows[inA++] : b.rows[inB++]
    pooled.signs[step] = takesA ? 1 : -1
  }
  return pooled
}
