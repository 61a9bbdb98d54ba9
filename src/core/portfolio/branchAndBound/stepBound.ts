// Order 1, at which the gap moves in steps.
import type { Pooled } from '../../dominance/pooled'
import { scratchFor, sortInput, type Scratch } from '../../kernels/scratch'
import { TIE } from '../../numeric'
import type { Peak, ThresholdInterval } from '../model/thresholdInterval'
import { MARGIN } from '../programs/fewestShortfalls'
import { inScratch } from './pooledInScratch'
import type { SearchSpace } from './sortedPortfolio'

/**
 * Three lists in one ascending order: the benchmark's returns, each row's highest in a cell, and each row's lowest.
 * An entry is twice its position in those lists, plus 1 if z may stand just after it.
 */
export type Envelope = Uint16Array | Uint32Array

/** The margin shrinks with values that are all far below 1, lest it swallow real differences. */
export function marginFor({ benchmark: { values } }: SearchSpace): number {
  const size = Math.max(-values[0], values[values.length - 1])
  return Math.max(10 * TIE, MARGIN * Math.min(1, size))
}

type Vertices = readonly { returns: Float64Array }[]

/** Leaves three lists in the scratch's input: one to be filled, each row's highest return less the margin, and its lowest. */
export function rowRangesInScratch(vertices: Vertices, margin: number): Scratch {
  const rows = vertices[0].returns.length
  const scratch = scratchFor(3 * rows)
  const { kernels, input, returns } = scratch
  input.fill(-Infinity, rows, 2 * rows).fill(Infinity, 2 * rows, 3 * rows)
  const listBytes = rows * input.BYTES_PER_ELEMENT
  for (const vertex of vertices) {
    returns.set(vertex.returns)
    kernels.extendRowRanges(
      returns.byteOffset,
      rows,
      margin,
      input.byteOffset + listBytes,
      input.byteOffset + 2 * listBytes,
    )
  }
  return scratch
}

export function envelopeOf(
  space: SearchSpace,
  vertices: Vertices,
  { low, high }: ThresholdInterval,
): Envelope {
  const { benchmark } = space.market
  const count = 3 * benchmark.length
  const scratch = rowRangesInScratch(vertices, marginFor(space))
  const { values, rows } = scratch.sorted
  scratch.input.set(benchmark)
  sortInput(scratch, count)
  scratch.kernels.markThresholds(values.byteOffset, rows.byteOffset, count, low, high, TIE)
  // Draws share as many cells as memory holds, so these are kept small.
  return space.slab.copy<Envelope>(
    2 * count > 0xffff ? Uint32Array : Uint16Array,
    rows.subarray(0, count - 1),
  )
}

/** What each entry of an envelope adds to the gap. A row takes its highest return where c_t > 0, and else its lowest. */
export function envelopeSteps(rowWeights: Float64Array): Float64Array {
  const rows = rowWeights.length
  const steps = new Float64Array(3 * rows)
  steps.set(rowWeights)
  for (let row = 0; row < rows; row++) steps[(rowWeights[row] > 0 ? rows : 2 * rows) + row] = -rowWeights[row]
  return steps
}

/** No portfolio of the cell has a wider gap. */
export function stepBound(envelope: Envelope, steps: Float64Array): number {
  const { kernels, weights, envelope: views } = scratchFor(steps.length)
  const view = envelope instanceof Uint16Array ? views.narrow : views.wide
  view.set(envelope)
  weights.set(steps)
  return kernels.stepBound(view.byteOffset, envelope.length, view.BYTES_PER_ELEMENT, weights.byteOffset)
}

/** One portfolio's own gap. */
export function stepPeak(pooled: Pooled, rowWeights: Float64Array, { low, high }: ThresholdInterval): Peak {
  const scratch = inScratch(pooled)
  const { values, rows, signs } = scratch.pooled
  scratch.weights.set(rowWeights)
  const gap = scratch.kernels.stepPeak(
    values.byteOffset,
    rows.byteOffset,
    signs.byteOffset,
    pooled.values.length,
    scratch.weights.byteOffset,
    low,
    high,
    TIE,
    scratch.threshold.byteOffset,
  )
  return { gap, threshold: scratch.threshold[0] }
}
