// The bootstrap errors P·(θ* − θ̂) of a yearly log certainty equivalent (see powerUtility.ts), or of the difference of
// two. By the delta method, a draw with recentred row weights c has θ* − θ̂ ≈ Σ c_t·ψ_t / T, where ψ is the influence
// function of θ. For residuals that are refitted, θ* is computed afresh instead.
import { onMask } from '../data/distress'
import { Refitter } from '../models/refit'
import type { FittedModel } from '../models/residuals'
import { range, sum, weightedSum } from '../numeric'
import { BootstrapSampler, type Mask } from '../resampling/bootstrapSampler'
import type { BootstrapPlan } from '../resampling/plan'
import { randomStream } from '../resampling/random'
import type { Slice } from '../resampling/slices'
import { weightedSums, type FillColumn } from '../resampling/weightedSums'
import { PowerUtility } from './powerUtility'

/** A refit can take a residual just past −100%, which has no logarithm. */
const LOWEST_RESIDUAL = -99.99

export interface Investment {
  /** In percent, on every row of its timeline. */
  returns: Float64Array
  timeline: number
  periodsPerYear: number
  /** For residuals that are estimated again in each draw. */
  model?: FittedModel
}

export interface Investments {
  investments: Investment[]
  /** For each timeline, the rows that count. */
  masks: Mask[]
}

/** The quantity P·θ of investment `a`, less that of `b` if given. Both are indices into `investments`. */
export interface Contrast {
  a: number
  b?: number
  riskAversion: number
}

export interface BootstrapErrorsJob extends Investments {
  contrasts: Contrast[]
  plan: BootstrapPlan
  seed: number
}

export const utilitiesOf = ({ investments, masks }: Investments): PowerUtility[] =>
  investments.map(({ returns, timeline }) => new PowerUtility(onMask(returns, masks[timeline])))

/** For each contrast, its error in each draw of the slice. */
export const bootstrapErrorsOf = (job: BootstrapErrorsJob & Slice): Float64Array[] =>
  job.investments[0].model ? byRefitting(job) : byRowWeights(job)

function byRowWeights(job: BootstrapErrorsJob & Slice): Float64Array[] {
  const { investments, masks, contrasts, count } = job
  const utilities = utilitiesOf(job)
  const errors = contrasts.map((): Float64Array => new Float64Array(count))
  masks.forEach((mask, timeline) => {
    const tested = sum(mask)
    const isHere = (index?: number): index is number =>
      index !== undefined && investments[index].timeline === timeline
    const wanted = range(contrasts.length).filter((at) => isHere(contrasts[at].a) || isHere(contrasts[at].b))
    const columns = wanted.map((at): FillColumn => (values) => {
      const { a, b, riskAversion } = contrasts[at]
      for (const [index, sign] of [
        [a, 1],
        [b, -1],
      ] as const) {
        if (isHere(index))
          utilities[index].addInfluence(
            riskAversion,
            (sign * investments[index].periodsPerYear) / tested,
            values,
          )
      }
      spreadOver(mask, tested, values)
    })
    if (columns.length === 0) return
    weightedSums(columns, { ...job, timeline, mask }).forEach((sums, column) => {
      errors[wanted[column]] = weightedSum([errors[wanted[column]], sums], [1, 1])
    })
  })
  return errors
}

/** Moves the first `count` values to the rows of the mask, in place. */
function spreadOver(mask: Mask, count: number, values: Float64Array): void {
  for (let row = mask.length - 1, left = count; row >= left; row--)
    values[row] = mask[row] === 1 ? values[--left] : 0
}

/** Estimation error in the slopes changes the residuals too, which row weights alone would miss. */
function byRefitting(job: BootstrapErrorsJob & Slice): Float64Array[] {
  const { investments, masks, contrasts, plan, seed, first, count } = job
  const samplers = masks.map((mask) => new BootstrapSampler(plan, mask))
  const refitters = investments.flatMap(({ model }) => (model ? new Refitter(model) : []))
  const yearly = (utilities: readonly PowerUtility[], index: number, riskAversion: number): number =>
    investments[index].periodsPerYear * utilities[index].sureLogReturn(riskAversion)
  const inSample = utilitiesOf(job)
  const centres = contrasts.map(({ a, b = a, riskAversion }) =>
    [a, b].map((index) => yearly(inSample, index, riskAversion)),
  )
  const errors = contrasts.map((): Float64Array => new Float64Array(count))
  for (const offset of range(count)) {
    const draws = samplers.map((sampler, timeline) => {
      const random = randomStream(seed, first + offset, timeline)
      return { picks: sampler.pickRows(random), widening: sampler.widening(random) }
    })
    const utilities = investments.map(({ timeline }, index) => {
      const { picks } = draws[timeline]
      const { residuals } = refitters[index].onDraw(picks)
      const tested = residuals.filter((_, row) => masks[timeline][picks[row]] === 1)
      return new PowerUtility(tested.map((value) => Math.max(value, LOWEST_RESIDUAL)))
    })
    contrasts.forEach(({ a, b, riskAversion }, contrast) => {
      const errorOf = (index: number, side: number): number =>
        draws[investments[index].timeline].widening *
        (yearly(utilities, index, riskAversion) - centres[contrast][side])
      errors[contrast][offset] = errorOf(a, 0) - (b === undefined ? 0 : errorOf(b, 1))
    })
  }
  return errors
}
