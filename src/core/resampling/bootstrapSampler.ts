import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { range, sum } from '../numeric'
import type { PickingMethod } from './methods'
import type { BootstrapPlan } from './plan'
import { standardNormal, studentFactor } from './random'
import { expectedPicks, SCHEMES } from './schemes'

/** 1 for each row that is tested, and 0 for the others. Blocks are drawn over both kinds. */
export type Mask = Float64Array

/** The draws on which a test is tuned. They are numbered below 0, so that they are none of its own. */
export const PILOT_DRAWS = range(200).map((index) => -1 - index)

type PickingPlan = BootstrapPlan & { method: PickingMethod }

const picksRows = (plan: BootstrapPlan): plan is PickingPlan => plan.method !== 'gaussian'

/** Makes the draws of one bootstrap on one timeline. */
export class BootstrapSampler {
  /** The count of rows that are tested. */
  readonly count: number
  /** n·e_t/Σe on those rows: what recentring takes from each weight. */
  readonly centre: Float64Array

  constructor(
    private readonly plan: BootstrapPlan,
    private readonly mask: Mask,
  ) {
    this.count = sum(mask)
    const expected = picksRows(plan)
      ? mask.map((kept, row) => kept * expectedPicks(plan.method, mask.length, plan.blockSize, row))
      : mask
    const scale = plan.recentre ? this.count / sum(expected) : 0
    this.centre = expected.map((picks) => picks * scale)
  }

  /** Fills `weights` with c_t = n·(w_t/Σw − e_t/Σe), where w_t counts the picks of row t, times the returned widening. */
  fillWeights(random: RandomGenerator, weights: Float64Array): number {
    const { plan, mask, centre } = this
    if (!picksRows(plan)) {
      this.fillNormals(random, weights)
      return 1
    }
    const rows = mask.length
    let picked = 0
    while (picked === 0) {
      weights.fill(0)
      SCHEMES[plan.method](rows, plan.blockSize, random, (start, length) => {
        for (let row = start; row < start + length; row++) weights[row < rows ? row : row - rows]++
      })
      for (let row = 0; row < rows; row++) picked += weights[row] *= mask[row]
    }
    const scale = this.count / picked
    const widening = this.widening(random)
    for (let row = 0; row < rows; row++) weights[row] = (weights[row] * scale - centre[row]) * widening
    return widening
  }

  /**
   * Draws from few blocks vary too little, as they share the sample's mean, and their spread is itself uncertain.
   * A cautious draw makes up for both as Student's t does for a variance, with a degree of freedom for each block.
   */
  widening(random: RandomGenerator): number {
    if (!this.plan.cautious) return 1
    const blocks = this.mask.length / this.plan.blockSize
    const shareOfVariance = 1 - 2 / blocks - (2 * Math.expm1(-blocks)) / blocks ** 2
    return studentFactor(random, blocks) / Math.sqrt(shareOfVariance)
  }

  /** One picked row for each row of the timeline, in the order drawn. At least one of them is tested. */
  pickRows(random: RandomGenerator): Int32Array {
    const { plan, mask } = this
    if (!picksRows(plan)) throw new Error('Normal multipliers pick no rows')
    const rows = mask.length
    const picks = new Int32Array(rows)
    do {
      let filled = 0
      while (filled < rows) {
        SCHEMES[plan.method](rows, plan.blockSize, random, (start, length) => {
          for (let row = start; row < start + length && filled < rows; row++) picks[filled++] = row % rows
        })
      }
    } while (picks.every((row) => mask[row] === 0))
    return picks
  }

  private fillNormals(random: RandomGenerator, weights: Float64Array): void {
    const { mask, plan } = this
    let normal = 0
    let total = 0
    for (let row = 0; row < mask.length; row++) {
      if (row % plan.blockSize === 0) normal = standardNormal(random)
      total += weights[row] = normal * mask[row]
    }
    for (let row = 0; row < mask.length; row++) weights[row] -= (mask[row] * total) / this.count
  }
}
