// A bootstrap draw as row weights for the weighted pass. If the draw picks row t w_t times, e_t times on average, then
//
//   c_t = n·(w_t/Σw − e_t/Σe),
//
// with the sums over the n tested rows. Subtracting e_t recentres the draw, which imposes the least favourable case of
// the null (Linton, Maasoumi and Whang 2003, section 4.2; Scaillet and Topaloglou 2008, section 3).
//
// The `gaussian` method picks no rows: c_t is a standard normal, one for each block, less the mean of them. That is the
// multiplier bootstrap. It simulates the limiting Gaussian process, as Gonzalo and Olmo (2009) do, but with the
// sample's exact covariance kernel.
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { range, sum } from '../numeric'
import type { PickingMethod } from './methods'
import type { BootstrapPlan } from './plan'
import { standardNormal, studentFactor } from './random'
import { expectedPicks, SCHEMES } from './schemes'

/** 1 for each row that is tested, such as a distress row, and 0 for the others. Blocks are drawn from all the rows. */
export type Mask = Float64Array

/** The numbers of the draws that tune a test. They are negative, so that the test's own draws never repeat them. */
export const PILOT_DRAWS = range(200).map((index) => -1 - index)

type PickingPlan = BootstrapPlan & { method: PickingMethod }

const picksRows = (plan: BootstrapPlan): plan is PickingPlan => plan.method !== 'gaussian'

/**
 * Makes the draws of one bootstrap on one timeline. A timeline is a sequence of rows that are resampled together:
 * paired series share one, and independent samples have one each.
 */
export class BootstrapSampler {
  /** The count of rows that are tested. */
  readonly count: number
  /** n·e_t/Σe, which recentring subtracts from each weight. It is all 0 without recentring. */
  readonly centre: Float64Array

  constructor(
    private readonly plan: BootstrapPlan,
    private readonly mask: Mask,
  ) {
    this.count = sum(mask)
    const centre = (this.centre = mask.slice())
    if (picksRows(plan))
      for (let row = 0; row < mask.length; row++)
        centre[row] *= expectedPicks(plan.method, mask.length, plan.blockSize, row)
    const scale = plan.recentre ? this.count / sum(centre) : 0
    for (let row = 0; row < mask.length; row++) centre[row] *= scale
  }

  /** Fills `weights` with c_t times the draw's widening, and returns that widening. */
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
   * The factor on a cautious draw's weights, which is this project's own correction. With ν blocks it is
   * √(ν/χ²_ν) / √(1 − 2/ν + 2(1 − e^(−ν))/ν²). The numerator turns a normal into Student's t, since a variance from few
   * blocks is uncertain. The denominator restores the variance that is lost by centring on the sample's mean.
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
