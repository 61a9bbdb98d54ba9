import { orderOf } from '../../../dominance/criteria'
import { isIntegral } from '../../../dominance/distances'
import { lastWeighted, type EvaluationPoints } from '../../../dominance/evaluationPoints'
import { curveValueCount, type LeadPoints } from '../../../dominance/leadPoints'
import { leadsLength, TileLeads } from '../../../dominance/tileLeads'
import { stateLength, stepsLength, TilePass } from '../../../dominance/tilePass'
import { fitsWholePass, WholePass } from '../../../dominance/wholePass'
import { LANES, withTileMemory } from '../../../kernels/tileMemory'
import { piecesOf, range, sum, TIE, zeroedArrays } from '../../../numeric'
import type { Plan } from '../../../resampling/plan'
import { randomStream } from '../../../resampling/random'
import type { Slice } from '../../../resampling/slices'
import { TileWeights, weightLengths } from '../../../resampling/tileWeights'
import { LeadMoments, type ScoredSlice } from './leadMoments'
import { PairScorer, type PairBatch } from './pairScorer'
import { divisorOf } from './timelines'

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

const NO_LEAD_POINTS: LeadPoints = { order: 1, thresholds: [], points: [], span: null, lowest: 0 }

/** The same statistics as `scorer` gives, computed for a tile of resamples at a time. */
export function scoreInTiles(
  batch: PairBatch & Slice & { plan: Plan; seed: number },
  scorer = new PairScorer(batch),
): ScoredSlice {
  const { comparedSeries, pairs, plan, seed, first, count } = batch
  const { timelines, pointsByPair } = scorer
  const leadPoints = plan.method === 'subsample' ? pairs.map(() => NO_LEAD_POINTS) : scorer.leadPoints
  const moments = new LeadMoments(plan.method === 'subsample' ? [] : leadPoints, plan, count, first === 0)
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
    const timelinesInUse = new Set(comparedSeries.map(({ timeline }) => timeline))
    const countsByPair = pairs.map((pair) =>
      pair.map((index) => weights[comparedSeries[index].timeline].counts),
    )
    const [nextSteps, nextLeads] = [memory.steps, memory.leads].map(piecesOf)
    const { tile, state, curveValues, lanes } = memory
    const leads = leadPoints.map(
      (points, pair) =>
        new TileLeads(kernels, pointsByPair[pair], points, nextLeads(leadsLength(points)), memory),
    )
    const passes = pointsByPair.map((evaluationPoints, pair) => {
      const own = { tile, state, curveValues, steps: nextSteps(stepsLength(evaluationPoints)) }
      const Pass = fitsWholePass(evaluationPoints, tile) ? WholePass : TilePass
      return new Pass(kernels, evaluationPoints, own, leads[pair])
    })
    const ownLasts = (evaluationPoints: EvaluationPoints): number[] | undefined =>
      plan.method === 'subsample' && orderOf(evaluationPoints.criterion) > 2
        ? EVERY_LANE.map((lane) => lastWeighted(evaluationPoints, (row) => tile[row * LANES + lane]))
        : undefined

    const statistics = zeroedArrays(range(2 * pairs.length).map(() => count))
    const roots = new Float64Array(LANES)
    const scoreTile = (done: number): void => {
      const filled = Math.min(LANES, count - done)
      for (let pair = 0; pair < passes.length; pair++) {
        const pass = passes[pair]
        pass.run(ownLasts(pointsByPair[pair]))
        const one = countsByPair[pair][0]
        const other = countsByPair[pair][1]
        // Paired series all have the same divisors.
        if (pair === 0 || one !== other)
          for (let lane = 0; lane < LANES; lane++)
            roots[lane] = Math.sqrt(divisorOf(one[lane], other[lane], one === other))
        writeStatistics(pass.forward, roots, filled, statistics[2 * pair], done)
        writeStatistics(pass.backward, roots, filled, statistics[2 * pair + 1], done)
      }
    }
    for (let done = 0; done < count; done += LANES) {
      // The spare lanes of the last tile repeat its last resample.
      const resamples = EVERY_LANE.map((lane) => first + Math.min(done + lane, count - 1))
      lanes.fill(1).fill(0, count - done)
      for (const timeline of timelinesInUse) {
        const own = weights[timeline]
        if (plan.method === 'subsample')
          own.setWindows(resamples.map((index) => timelines.windowOf(plan, index, timeline)))
        else
          own.setDraws(
            plan,
            resamples.map((draw) => randomStream(seed, draw, timeline)),
          )
        if (weights.length > 1) own.toShares()
      }
      scoreTile(done)
      if (plan.method !== 'subsample' && moments.endsGroup(done + LANES))
        leads.forEach((own, pair) => own.takeMoments(moments.byPair[pair], moments.startOf(pair, done)))
    }
    return { statistics, unconverged: new Float64Array(count), leadMoments: moments.byPair }
  })
}

/** `toStatistic` for the first `lanes` lanes, with the square roots taken already. */
function writeStatistics(
  gaps: Float64Array,
  roots: Float64Array,
  lanes: number,
  target: Float64Array,
  start: number,
): void {
  for (let lane = 0; lane < lanes; lane++) {
    const statistic = gaps[lane] / roots[lane]
    target[start + lane] = statistic * +(statistic >= TIE)
  }
}
