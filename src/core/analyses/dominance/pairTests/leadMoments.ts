// The bootstrap standard error of the lead at each point, from its sum and sum of squares over the draws. Keeping every
// draw at every point would take too much memory. One sum for each slice would round differently with the number of
// threads, so the sums are kept for fixed groups of draws, and a slice always holds whole groups.
import type { LeadPoints } from '../../../dominance/leadPoints'
import { LANES } from '../../../kernels/tileMemory'
import { range, zeroedArrays } from '../../../numeric'
import type { Plan } from '../../../resampling/plan'

const MOST_GROUPS = 16

export interface ScoredSlice {
  /** For each pair, forward and then backward. */
  statistics: Float64Array[]
  /** 1 for each resample with a refit that did not converge. */
  unconverged: Float64Array
  /** For each pair, by group of draws and then by point: a sum and a sum of squares. Empty under subsampling. */
  leadMoments: Float64Array[]
}

/** The number of draws in a group, which is a whole number of tiles. */
export const groupSizeOf = (plan: Plan): number =>
  plan.method === 'subsample' ? 1 : LANES * Math.ceil(plan.draws / LANES / MOST_GROUPS)

/** The moments of one slice. Draws are numbered from 0 within the slice. */
export class LeadMoments {
  readonly byPair: Float64Array[]
  private readonly groupSize: number

  /** The groups of a first slice are the first to be added up, so with `isFolded` they all go to one total. */
  constructor(
    private readonly leadPoints: readonly LeadPoints[],
    plan: Plan,
    private readonly count: number,
    private readonly isFolded = false,
  ) {
    this.groupSize = groupSizeOf(plan)
    const groups = isFolded ? 1 : Math.ceil(count / this.groupSize)
    this.byPair = zeroedArrays(leadPoints.map(({ points }) => 2 * points.length * groups))
  }

  /** Whether a group is complete after `done` draws. */
  endsGroup(done: number): boolean {
    return done % this.groupSize === 0 || done >= this.count
  }

  /** Where the group that holds the draw starts among the pair's moments. */
  startOf(pair: number, draw: number): number {
    return this.isFolded ? 0 : 2 * this.leadPoints[pair].points.length * Math.floor(draw / this.groupSize)
  }

  add(pair: number, draw: number, differences: readonly number[]): void {
    const moments = this.byPair[pair].subarray(this.startOf(pair, draw))
    differences.forEach((difference, point) => {
      moments[2 * point] += difference
      moments[2 * point + 1] += difference * difference
    })
  }
}

/** `slices` holds one pair's moments, in the order of the draws. */
export function leadDeviations(slices: readonly Float64Array[], points: number, draws: number): number[] {
  const totals = new Float64Array(2 * points)
  for (const moments of slices)
    for (let start = 0; start < moments.length; start += totals.length)
      for (let index = 0; index < totals.length; index++) totals[index] += moments[start + index]
  return range(points).map((point) =>
    Math.sqrt(Math.max(0, totals[2 * point + 1] - totals[2 * point] ** 2 / draws) / (draws - 1)),
  )
}
