import { curvesOf } from '../../../dominance/curves'
import type { CriterionRange } from '../../../dominance/evaluationPoints'
import type { Offsets } from '../../../dominance/gaps'
import type { DominanceViolation } from '../../../dominance/violation'
import { Refitter } from '../../../models/refit'
import { fitModel, type FittedModel } from '../../../models/residuals'
import { mean } from '../../../numeric'
import { PILOT_DRAWS } from '../../../resampling/bootstrapSampler'
import type { BootstrapPlan, Plan } from '../../../resampling/plan'
import { randomStream } from '../../../resampling/random'
import type { Slice } from '../../../resampling/slices'
import { samplerOf } from '../../../resampling/weights'
import { defineTask } from '../../../task'
import { LeadMoments, type ScoredSlice } from './leadMoments'
import { PairScorer, type PairBatch } from './pairScorer'
import type { SampleLeads } from './shown'
import { fitsTiles, scoreInTiles } from './tileScorer'

export const fitTask = defineTask('dominance.fit', fitModel)

/**
 * The drift is the mean of the refitted GARCH shocks over pilot draws, on which the test's draws are recentred. A fit
 * leaves the shocks' mean off 0 by an amount of order 1/√T, which is enough to distort the test. A refit keeps a part
 * of that offset, which grows with the block size, so it is measured. This is the project's own correction.
 */
export const driftTask = defineTask(
  'dominance.drift',
  (input: { model: FittedModel; plan: BootstrapPlan; seed: number }) => {
    const { model, plan, seed } = input
    const sampler = samplerOf(plan, model.residuals.length)
    const refitter = new Refitter(model)
    return mean(
      PILOT_DRAWS.map((draw) => mean(refitter.onDraw(sampler.pickRows(randomStream(seed, draw))).residuals)),
    )
  },
)

export const contactSetTask = defineTask(
  'dominance.contactSet',
  (input: PairBatch & { plan: BootstrapPlan; seed: number }) =>
    new PairScorer(input).contactSets(input.plan, input.seed),
)

export interface ResampleJob extends PairBatch {
  plan: Plan
  seed: number
  contactSets?: Offsets[]
  /** The first slice then scores the sample too, which saves sorting the returns once more. */
  withSample?: boolean
}

export interface ScoredSample {
  /** For each pair, forward and then backward. */
  violations: DominanceViolation[]
  leads: SampleLeads[]
}

export const resampleTask = defineTask(
  'dominance.resample',
  (input: ResampleJob & Slice): ScoredSlice & { sample?: ScoredSample } => {
    const scorer = new PairScorer(input)
    const sample =
      input.withSample && input.first === 0
        ? { violations: scorer.sample(), leads: scorer.sampleLeads() }
        : undefined
    const score = fitsTiles(input, input.contactSets !== undefined) ? scoreInTiles : scoreOneByOne
    return { ...score(input, scorer), sample }
  },
)

function scoreOneByOne(input: ResampleJob & Slice, scorer: PairScorer): ScoredSlice {
  const { plan, seed, first, count, contactSets } = input
  const statistics = input.pairs.flatMap(() => [new Float64Array(count), new Float64Array(count)])
  const unconverged = new Float64Array(count)
  const moments = new LeadMoments(plan.method === 'subsample' ? [] : scorer.leadPoints, plan, count)
  for (let offset = 0; offset < count; offset++) {
    const { pairs, differences, converged } = scorer.resample(plan, seed, first + offset, contactSets)
    pairs.forEach(({ forward, backward }, pair) => {
      statistics[2 * pair][offset] = forward
      statistics[2 * pair + 1][offset] = backward
    })
    differences?.forEach((atPoints, pair) => moments.add(pair, offset, atPoints))
    unconverged[offset] = Number(!converged)
  }
  return { statistics, unconverged, leadMoments: moments.byPair }
}

export const curvesTask = defineTask(
  'dominance.curves',
  (pair: { a: Float64Array; b: Float64Array; criterionRange: CriterionRange }) =>
    curvesOf(pair.a, pair.b, pair.criterionRange.criterion, pair.criterionRange),
)
