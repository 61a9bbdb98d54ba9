import { orderOf } from '../../../dominance/criteria'
import { isIntegral } from '../../../dominance/distances'
import { lastWeighted, type EvaluationPoints } from '../../../dominance/evaluationPoints'
import { leadPointsOf, curveValueCount } from '../../../dominance/leadPoints'
import { toStatistic } from '../../../dominance/pass'
import { leadsLength, TileLeads } from '../../../dominance/tileLeads'
import { stateLength, stepsLength, TilePass } from '../../../dominance/tilePass'
import { LANES, withTileMemory } from '../../../kernels/tileMemory'
import { range, sum } from '../../../numeric'
import type { Plan } from '../../../resampling/plan'
import { randomStream } from '../../../resampling/random'
import type { Slice } from '../../../resampling/slices'
import { TileWeights, weightLengths } from '../../../resampling/tileWeights'
import { LeadMoments, type ScoredSlice } from './leadMoments'
import type { PairBatch } from './pairScorer'
import { evaluationPointsByPair, divisorOf, Timelines } from './timelines'

const EVERY_LANE = range(LANES)

/**
 * Whether the SIMD kernels can be used. They find the widest gap of a plain draw. A refitted resample must be sorted
 * afresh, and a contact set needs the whole difference curve, so these and all others go through `PairScorer`.
 */
export const fitsTiles = (
  { comparedSeries, distance, numericalDelta }: PairBatch,
  hasContactSet: boolean,
): boolean =>
  !hasContactSet && !numericalDelta && !isIntegral(distance) && comparedSeries.every(({ model }) => !model)

/** The same statistics as `PairScorer` gives, computed for a tile of resamples at a time. */
export function scoreInTiles(batch: PairBatch & Slice & { plan: Plan; seed: number }): ScoredSlice {
  const { comparedSeries, masks, pairs, plan, seed, first, count } = batch
  const timelines = new Timelines(masks)
  const pointsByPair = evaluationPointsByPair(batch, timelines)
  const leadPoints = plan.method === 'subsample' ? [] : pointsByPair.map(leadPointsOf)
  const moments = new LeadMoments(leadPoints, plan, count)
  const lengths = {
    ...weightLengths(timelines.weights.length),
    state: stateLength(pointsByPair[0]),
    steps: sum(pointsByPair.map(stepsLength)),
    leads: sum(leadPoints.map(leadsLength)),
    curveValues: LANES * (1 + Math.max(0, ...leadPoints.map(curveValueCount))),
    lanes: LANES,
  }
  return withTileMemory(lengths, (kernels, memory) => {
    const weights = timelines.all.map(({ mask, offset }) => new TileWeights(kernels, mask, memory, offset))
    const [nextSteps, nextLeads] = [memory.steps, memory.leads].map(piecesOf)
    const leads = leadPoints.map(
      (points, pair) =>
        new TileLeads(
          kernels,
          pointsByPair[pair],
          points,
          nextLeads(leadsLength(points)),
          memory.curveValues,
        ),
    )
    const passes = pointsByPair.map((evaluationPoints, pair) => {
      const own = { ...memory, steps: nextSteps(stepsLength(evaluationPoints)) }
      return new TilePass(kernels, evaluationPoints, own, leads.at(pair))
    })
    const ownLasts = (evaluationPoints: EvaluationPoints): number[] | undefined =>
      plan.method === 'subsample' && orderOf(evaluationPoints.criterion) > 2
        ? EVERY_LANE.map((lane) => lastWeighted(evaluationPoints, (row) => memory.tile[row * LANES + lane]))
        : undefined

    const statistics = range(2 * pairs.length).map(() => new Float64Array(count))
    for (let done = 0; done < count; done += LANES) {
      // The spare lanes of the last tile repeat its last resample.
      const resamples = EVERY_LANE.map((lane) => first + Math.min(done + lane, count - 1))
      memory.lanes.fill(1).fill(0, count - done)
      weights.forEach((own, timeline) => {
        if (plan.method === 'subsample')
          own.setWindows(resamples.map((index) => timelines.windowOf(plan, index, timeline)))
        else
          own.setDraws(
            plan,
            resamples.map((draw) => randomStream(seed, draw, timeline)),
          )
        if (weights.length > 1) own.toShares()
      })
      passes.forEach((pass, pair) => {
        pass.run(ownLasts(pointsByPair[pair]))
        if (leads.length > 0) leads[pair].add(memory.lanes)
        const one = weights[comparedSeries[pairs[pair][0]].timeline]
        const other = weights[comparedSeries[pairs[pair][1]].timeline]
        for (let lane = 0; lane < LANES && done + lane < count; lane++) {
          const divisor = divisorOf(one.counts[lane], other.counts[lane], one === other)
          statistics[2 * pair][done + lane] = toStatistic(pass.forward[lane], divisor)
          statistics[2 * pair + 1][done + lane] = toStatistic(pass.backward[lane], divisor)
        }
      })
      if (moments.endsGroup(done + LANES))
        leads.forEach((own, pair) => own.takeMoments(moments.of(pair, done)))
    }
    return { statistics, unconverged: new Float64Array(count), leadMoments: moments.byPair }
  })
}

/** Hands out an array a piece at a time. */
function piecesOf(array: Float64Array): (length: number) => Float64Array {
  let end = 0
  return (length) => array.subarray(end, (end += length))
}
