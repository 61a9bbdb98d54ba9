import type { Pooled, SortedSeries } from '../../dominance/pooled'
import { scratchFor, sortInScratch, type Scratch } from '../../kernels/scratch'

let lastView: { scratch: Scratch; pooled: Pooled } | undefined

/** Computes `pool(a, sortSeries(b))` in WebAssembly memory. The next sort or scoring overwrites the result. */
export function poolInScratch(a: SortedSeries, b: Float64Array): Pooled {
  const length = a.values.length + b.length
  const scratch = sortInScratch(b, length)
  const { kernels, other, sorted } = scratch
  const { values, rows, signs } = scratch.pooled
  copySeries(a, other)
  kernels.mergeSorted(
    other.values.byteOffset,
    other.rows.byteOffset,
    a.values.length,
    sorted.values.byteOffset,
    sorted.rows.byteOffset,
    b.length,
    values.byteOffset,
    rows.byteOffset,
    signs.byteOffset,
  )
  if (lastView?.scratch !== scratch || lastView.pooled.values.length !== length) {
    const pooled = {
      values: values.subarray(0, length),
      rows: rows.subarray(0, length),
      signs: signs.subarray(0, length),
    }
    lastView = { scratch, pooled }
  }
  return lastView.pooled
}

/** Copies `pooled` to where a kernel can read it, unless it is the result of `poolInScratch` and so already there. */
export function inScratch(pooled: Pooled): Scratch {
  const scratch = scratchFor(pooled.values.length)
  if (pooled === lastView?.pooled) return scratch
  copySeries(pooled, scratch.pooled)
  scratch.pooled.signs.set(pooled.signs)
  return scratch
}

export function copySeries(from: SortedSeries, to: SortedSeries): void {
  to.values.set(from.values)
  to.rows.set(from.rows)
}
