// `differencesAt` for the draws of a tile, of which only each point's sum and sum of squares are kept.
import type { Kernels } from '../kernels/kernels'
import { firstPassing, TIE } from '../numeric'
import type { EvaluationPoints } from './evaluationPoints'
import type { LeadPoints } from './leadPoints'

/** A point has two sums and two sums of squares, one for each half of a vector. */
const MOMENTS_PER_POINT = 4

export const leadsLength = ({ points }: LeadPoints): number => (MOMENTS_PER_POINT + 1) * points.length

export class TileLeads {
  /** The step at which the pass has reached each threshold. */
  readonly stops: number[]
  private readonly points: Int32Array
  private readonly moments: Float64Array

  /** `memory` is its own, and `readings` are those that the pass fills. */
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
      // Of the thresholds that share a stop, only the first gets a reading.
      while (slot > 1 && slot <= stops.length && stops[slot - 1] === stops[slot - 2]) slot--
      this.points[index] = slot
    }
  }

  /** After a pass has filled the readings. `lanes` has 1 for each lane that holds a draw of its own. */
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
