// Order 1, at which the gap moves in steps.
import type { Pooled } from '../dominance/pooled'
import { ascendingOrder, TIE } from '../numeric'
import { MARGIN } from './escapes'
import type { PointMaker } from './point'
import type { Peak, Stretch } from './stretch'

/**
 * Three lists in one ascending order: the benchmark's returns, each row's highest in a cell, and each row's lowest.
 * An entry is twice its position in those lists, plus 1 if z may stand just after it.
 */
export type Envelope = Uint16Array | Uint32Array

/** The margin shrinks with values that are all far below 1, lest it swallow real differences. */
export function marginFor({ benchmark: { values } }: PointMaker): number {
  const size = Math.max(-values[0], values[values.length - 1])
  return Math.max(10 * TIE, MARGIN * Math.min(1, size))
}

export function envelopeOf(
  points: PointMaker,
  vertices: readonly { returns: Float64Array }[],
  { low, high }: Stretch,
): Envelope {
  const { benchmark } = points.market
  const rows = benchmark.length
  const margin = marginFor(points)
  const all = new Float64Array(3 * rows).fill(-Infinity, rows).fill(Infinity, 2 * rows)
  all.set(benchmark)
  for (const { returns } of vertices) {
    for (let row = 0; row < rows; row++) {
      all[rows + row] = Math.max(all[rows + row], returns[row] - margin)
      all[2 * rows + row] = Math.min(all[2 * rows + row], returns[row])
    }
  }
  const order = ascendingOrder(all)
  // Draws share as many cells as memory holds, so these are kept small.
  const envelope = new (2 * all.length > 0xffff ? Uint32Array : Uint16Array)(all.length - 1)
  for (let rank = 0; rank < envelope.length; rank++) {
    const value = all[order[rank]]
    const mayStand = value < high + TIE && all[order[rank + 1]] >= Math.max(value, low) + TIE
    envelope[rank] = 2 * order[rank] + Number(mayStand)
  }
  return envelope
}

/** What each entry of an envelope adds to the gap. A row takes its highest return where c_t > 0, and else its lowest. */
export function envelopeSteps(weights: Float64Array): Float64Array {
  const rows = weights.length
  const steps = new Float64Array(3 * rows)
  steps.set(weights)
  for (let row = 0; row < rows; row++) steps[(weights[row] > 0 ? rows : 2 * rows) + row] = -weights[row]
  return steps
}

/** No portfolio of the cell has a wider gap. */
export function stepBound(envelope: Envelope, steps: Float64Array): number {
  let level = 0
  let highest = 0
  for (let rank = 0; rank < envelope.length; rank++) {
    level += steps[envelope[rank] >> 1]
    if (level > highest && (envelope[rank] & 1) === 1) highest = level
  }
  return highest
}

/** One portfolio's own gap. */
export function stepPeak(
  { values, rows, signs }: Pooled,
  weights: Float64Array,
  { low, high }: Stretch,
): Peak {
  let level = 0
  let step = 0
  for (; step < values.length && values[step] < low + TIE; step++) level += signs[step] * weights[rows[step]]
  let gap = level
  let threshold = Math.max(low, values[0] - 1)
  for (; step < values.length - 1 && values[step] < high + TIE; step++) {
    level += signs[step] * weights[rows[step]]
    if (level <= gap || values[step + 1] - values[step] < TIE) continue
    gap = level
    threshold = values[step]
  }
  return { gap, threshold }
}
