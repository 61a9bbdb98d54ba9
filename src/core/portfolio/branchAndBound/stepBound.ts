// The upper bound on a cell at order 1, which is this project's own. The gap is the step function
//
//   Σ_t c_t [1{τ_t ≤ z} − 1{λ'Y_t ≤ z}]
//
// maximised over z. In a cell, λ'Y_t lies between its lowest and highest value at the vertices. Taking the highest
// where c_t > 0 and the lowest where c_t < 0 bounds the sum for every λ and z, in one pass over the sorted values.
import type { Pooled } from '../../dominance/pooled'
import { scratchFor, sortInput, type Scratch } from '../../kernels/scratch'
import { TIE } from '../../numeric'
import type { Peak, ThresholdInterval } from '../model/thresholdInterval'
import { MARGIN } from '../programs/fewestShortfalls'
import { inScratch } from './pooledInScratch'
import type { SearchSpace } from './sortedPortfolio'

/**
 * Three lists merged in ascending order: the benchmark's returns, each row's highest return in a cell, and each row's
 * lowest. An entry is twice its position in the concatenated lists, plus 1 if a z in range lies before the next
 * entry.
 */
export type Envelope = Uint16Array | Uint32Array

/** `MARGIN`, scaled down when all the benchmark's returns are below 1 in size, so that it hides no real difference. */
export function marginFor({ benchmark: { values } }: SearchSpace): number {
  const size = Math.max(-values[0], values[values.length - 1])
  return Math.max(10 * TIE, MARGIN * Math.min(1, size))
}

type Vertices = readonly { returns: Float64Array }[]

/**
 * Writes each row's highest return less the margin, and its lowest, as the second and third lists of the scratch
 * input.
 */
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
  // Narrow entries let more cells fit in the cache that the draws share.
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

/** An upper bound on the gap of every portfolio in the cell. */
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
