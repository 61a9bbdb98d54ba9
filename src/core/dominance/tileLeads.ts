// `differencesAt` for a tile of draws at once (see kernels/tileMemory.ts). Only the sum and the sum of squares at each
// lead point are kept, which is enough for its standard deviation.
import type { Kernels } from '../kernels/kernels'
import { ranksAmong, TIE } from '../numeric'
import type { EvaluationPoints } from './evaluationPoints'
import type { LeadPoints } from './leadPoints'

/** A SIMD vector holds two numbers, so a point has two partial sums and two partial sums of squares. */
const MOMENTS_PER_POINT = 4

/** With room for the one more point that `asStops` adds. */
export const leadsLength = ({ points }: LeadPoints): number => (MOMENTS_PER_POINT + 1) * (points.length + 1)

export class TileLeads {
  /** The step at which the pass has reached each threshold. */
  readonly stops: number[]
  private readonly points: Int32Array
  private readonly count: number
  private readonly moments: Float64Array

  /**
   * `memory` is for this object alone. `curveValues` is filled by the pass. `lanes` has 1 for each lane that holds a
   * draw, and 0 for padding.
   */
  constructor(
    private readonly kernels: Kernels,
    { values }: EvaluationPoints,
    { order, thresholds, points }: LeadPoints,
    memory: Float64Array,
    private readonly shared: Record<'curveValues' | 'lanes', Float64Array>,
  ) {
    const past = order === 1 ? TIE : 0
    const stops = ranksAmong(values, thresholds, past)
    this.stops = stops
    this.moments = memory.subarray(0, MOMENTS_PER_POINT * (points.length + 1))
    this.points = new Int32Array(
      memory.buffer,
      memory.byteOffset + this.moments.byteLength,
      2 * (points.length + 1),
    )
    this.count = points.length
    for (let index = 0; index < 2 * points.length; index++) {
      let slot = points[index >> 1][index & 1]
      // The pass writes one value for each stop, so thresholds with the same stop use the first one's.
      while (slot > 1 && slot <= stops.length && stops[slot - 1] === stops[slot - 2]) slot--
      this.points[index] = slot
    }
  }

  /** The pass calls it. */
  add(): void {
    const { points, moments } = this
    const { curveValues, lanes } = this.shared
    this.kernels.addMoments(
      curveValues.byteOffset,
      points.byteOffset,
      this.count,
      lanes.byteOffset,
      moments.byteOffset,
    )
  }

  /**
   * Rewrites the points for `walkWhole`, as the step of each and then `end`. They must be ascending, and each must be
   * the curve's own value. `add` is of no use after this.
   */
  asStops(end: number): { stops: number; count: number; lanes: number; moments: number } {
    const { points, count } = this
    for (let point = 0; point < count; point++) points[point] = this.stops[points[2 * point] - 1] ?? 0
    points[count] = end
    return {
      stops: points.byteOffset,
      count,
      lanes: this.shared.lanes.byteOffset,
      moments: this.moments.byteOffset,
    }
  }

  /** Adds each point's sum and sum of squares to `target`, from `start` on, and starts again from 0. */
  takeMoments(target: Float64Array, start: number): void {
    const { moments } = this
    for (let index = 0; index < 2 * this.count; index++)
      target[start + index] += moments[2 * index] + moments[2 * index + 1]
    moments.fill(0)
  }
}
