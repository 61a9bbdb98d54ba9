// `differencesAt` for a tile of draws at once (see kernels/tileMemory.ts). Only the sum and the sum of squares at each
// lead point are kept, which is enough for its standard deviation.
import type { Kernels } from '../kernels/kernels'
import { firstPassing, TIE } from '../numeric'
import type { EvaluationPoints } from './evaluationPoints'
import type { LeadPoints } from './leadPoints'

/** A SIMD vector holds two numbers, so a point has two partial sums and two partial sums of squares. */
const MOMENTS_PER_POINT = 4

export const leadsLength = ({ points }: LeadPoints): number => (MOMENTS_PER_POINT + 1) * points.length

export class TileLeads {
  /** The step at which the pass has reached each threshold. */
  readonly stops: number[]
  private readonly points: Int32Array
  private readonly moments: Float64Array

  /** `memory` is for this object alone. `curveValues` is filled by the pass. */
  constructor(
    private readonly kernels: Kernels,
    { values }: EvaluationPoints,
    { order, thresholds, points }: LeadPoints,
    memory: Float64Array,
    private readonly curveValues: Float64Array,
  ) {
    const past = order === 1 ? TIE : 0
    const stops = thresholds.map((z) => firstPassing(values.length, (step) => values[step] >= z + past))
    this.stops = stops
    this.moments = memory.subarray(0, MOMENTS_PER_POINT * points.length)
    this.points = new Int32Array(
      memory.buffer,
      memory.byteOffset + this.moments.byteLength,
      2 * points.length,
    )
    for (let index = 0; index < this.points.length; index++) {
      let slot = points[index >> 1][index & 1]
      // The pass writes one value for each stop, so thresholds with the same stop use the first one's.
      while (slot > 1 && slot <= stops.length && stops[slot - 1] === stops[slot - 2]) slot--
      this.points[index] = slot
    }
  }

  /** Call it after each pass. `lanes` has 1 for each lane that holds a draw, and 0 for padding. */
  add(lanes: Float64Array): void {
    const { curveValues, points, moments } = this
    this.kernels.addMoments(
      curveValues.byteOffset,
      points.byteOffset,
      points.length / 2,
      lanes.byteOffset,
      moments.byteOffset,
    )
  }

  /** Moves each point's sum and sum of squares to `target`, and starts again from 0. */
  takeMoments(target: Float64Array): void {
    const { moments } = this
    for (let index = 0; index < target.length; index++)
      target[index] = moments[2 * index] + moments[2 * index + 1]
    moments.fill(0)
  }
}
