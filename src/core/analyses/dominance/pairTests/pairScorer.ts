import { transferOffsets, contactOffsets } from '../../../dominance/contactSet'
import { orderOf } from '../../../dominance/criteria'
import { isIntegral, powerOf } from '../../../dominance/distances'
import {
  evaluationPointsOf,
  endingAtWeighted,
  type EvaluationPoints,
} from '../../../dominance/evaluationPoints'
import { gapsOn, type Offsets } from '../../../dominance/gaps'
import { integralOver, integralsOn, type Integral } from '../../../dominance/integrals'
import { differencesAt, leadPointsOf, roundingAt, type LeadPoints } from '../../../dominance/leadPoints'
import { toStatistic, type Gaps } from '../../../dominance/pass'
import { pool, type SortedSeries } from '../../../dominance/pooled'
import { violationsOf, type DominanceViolation } from '../../../dominance/violation'
import { Refitter, type Refit } from '../../../models/refit'
import { PILOT_DRAWS } from '../../../resampling/bootstrapSampler'
import type { BootstrapPlan, Plan, SubsamplePlan } from '../../../resampling/plan'
import { NumericalDelta } from './numericalDelta'
import type { PairwiseProblem, Pair } from './problem'
import type { SampleLeads } from './shown'
import { evaluationPointsByPair, Timelines, type TimelineWeights } from './timelines'

export interface PairBatch extends PairwiseProblem {
  pairs: Pair[]
  /** Whether the bootstrap draws are those of the numerical delta method. */
  numericalDelta?: boolean
}

export interface Scores {
  /** Statistics, for each pair. NaN for a window without a tested row. */
  pairs: Gaps[]
  /** Only for a bootstrap draw: each pair's differences at its lead points. */
  differences?: number[][]
  /** False if a refit did not converge. */
  converged: boolean
}

/** Computes the statistics of some pairs, on the sample and on resamples. All pairs see the same resamples. */
export class PairScorer {
  /** For each pair. */
  readonly leadPoints: LeadPoints[]
  readonly timelines: Timelines
  readonly pointsByPair: EvaluationPoints[]
  private readonly trace: Float64Array
  private readonly refitters = new Map<number, { refitter: Refitter; centre: SortedSeries }>()
  /**
   * For each pair, unless the distance is the supremum. Every resample keeps the sample's limits: from order 2 an
   * integral grows with its range, so a subsample's own narrower one would make the critical values too small.
   */
  private readonly integrals?: Integral[]
  private readonly delta?: NumericalDelta
  /** By series, for the numerical delta method under refitting. */
  private readonly sampleResiduals: SortedSeries[] = []

  constructor(private readonly batch: PairBatch) {
    const { comparedSeries, masks, pairs, distance } = batch
    this.timelines = new Timelines(masks)
    for (const index of new Set(pairs.flat())) {
      const { model } = comparedSeries[index]
      if (!model) continue
      const refitter = new Refitter(model)
      this.refitters.set(index, { refitter, centre: this.timelineOf(index).sorted(refitter.centre) })
    }
    this.pointsByPair = evaluationPointsByPair(batch, this.timelines)
    this.leadPoints = this.pointsByPair.map(leadPointsOf)
    // Long enough for a refitted draw, which pools up to three sets of each series' residuals, plus the marks.
    this.trace = new Float64Array(6 * Math.max(...masks.map(({ length }) => length + 1)))
    if (isIntegral(distance))
      this.integrals = this.pointsByPair.map((points) => integralOver(points, powerOf(distance)))
    if (batch.numericalDelta) this.delta = this.startDelta()
  }

  /** For each pair, forward and then backward. */
  sample(): DominanceViolation[] {
    this.timelines.set((timeline) => timeline.setWindow())
    return this.pointsByPair.flatMap((evaluationPoints, pair) => {
      const violations = violationsOf(
        evaluationPoints,
        this.timelines.weights,
        this.divisorOf(pair),
        this.trace,
      )
      if (!this.integrals) return violations
      const { forward, backward } = this.score(pair, evaluationPoints)
      // The widest gap decides whether there is any beyond rounding error, so that all distances agree on that.
      return violations.map((violation, side) => ({
        ...violation,
        statistic: violation.statistic === 0 ? 0 : [forward, backward][side],
      }))
    })
  }

  /** For each pair. */
  sampleLeads(): SampleLeads[] {
    const { timelines } = this
    timelines.set((timeline) => timeline.setWindow())
    // The total weight of a series: its number of rows, or 1 for independent samples, whose weights are shares.
    const weight = timelines.all.length > 1 ? 1 : timelines.all[0].count
    return this.leadPoints.map((points, pair) => ({
      span: points.span,
      differences: differencesAt(points, this.pointsByPair[pair], timelines.weights),
      rounding: roundingAt(points, weight),
    }))
  }

  contactSets(plan: BootstrapPlan, seed: number): Offsets[] {
    const { timelines } = this
    timelines.set((timeline) => timeline.setWindow())
    const sampleWeights = timelines.weights.slice()
    const recentred = { ...plan, recentre: true }
    function* pilot(): Generator<Float64Array> {
      for (const draw of PILOT_DRAWS) {
        timelines.set((timeline) => timeline.setDraw(recentred, seed, draw))
        yield timelines.weights
      }
    }
    return this.pointsByPair.map((evaluationPoints, pair) => {
      const rows = Math.min(...this.batch.pairs[pair].map((index) => this.timelineOf(index).count))
      return contactOffsets(evaluationPoints, sampleWeights, pilot(), rows)
    })
  }

  resample(plan: Plan, seed: number, index: number, contactSets?: Offsets[]): Scores {
    return plan.method === 'subsample' ? this.window(plan, index) : this.draw(plan, seed, index, contactSets)
  }

  private window(plan: SubsamplePlan, index: number): Scores {
    const { timelines, batch } = this
    const windows = timelines.setWindow(plan, index)
    if (this.refitters.size === 0) {
      const ownRange = (evaluationPoints: EvaluationPoints): EvaluationPoints =>
        orderOf(evaluationPoints.criterion) > 2 && !this.integrals
          ? endingAtWeighted(evaluationPoints, timelines.weights)
          : evaluationPoints
      return {
        pairs: this.pointsByPair.map((evaluationPoints, pair) =>
          this.score(pair, ownRange(evaluationPoints)),
        ),
        converged: true,
      }
    }
    const { series, converged } = this.refit((refitter, timeline) => {
      const [start, end] = windows[timeline]
      return { ...refitter.onWindow(start, end), isTested: (row) => batch.masks[timeline][start + row] === 1 }
    })
    const pairs = batch.pairs.map(([a, b], pair) =>
      this.score(pair, evaluationPointsOf(pool(series[a], series[b]), batch.criterionRange)),
    )
    return { pairs, converged }
  }

  private draw(plan: BootstrapPlan, seed: number, index: number, contactSets?: Offsets[]): Scores {
    const { timelines, batch } = this
    if (this.refitters.size === 0) {
      timelines.set((timeline) => timeline.setDraw(plan, seed, index))
      return { ...this.scoreDraw(this.pointsByPair, contactSets), converged: true }
    }
    const picks = timelines.set((timeline) => timeline.setRefitDraw(plan, seed, index))
    // A resampled residual is tested if the row that it was drawn from is tested, whatever its new position.
    const { series, converged } = this.refit((refitter, timeline) => ({
      ...refitter.onDraw(picks[timeline]),
      isTested: (row) => batch.masks[timeline][picks[timeline][row]] === 1,
    }))
    for (const [position, { centre }] of this.refitters) series[position] = pool(series[position], centre)
    // The sample's residuals have no weight in the draw itself, only in the sum that the numerical delta method scores.
    const withSample = this.delta && series.map((own, position) => pool(own, this.sampleResiduals[position]))
    const pointsByPair = this.pointsOfRefit(series)
    const transferred = contactSets?.map((offsets, pair) =>
      transferOffsets(offsets, this.pointsByPair[pair], pointsByPair[pair]),
    )
    const scored = withSample ? this.pointsOfRefit(withSample) : pointsByPair
    return { ...this.scoreDraw(pointsByPair, transferred, scored), converged }
  }

  private pointsOfRefit(series: readonly SortedSeries[]): EvaluationPoints[] {
    const { batch } = this
    return batch.pairs.map(([a, b], pair) => {
      const sample = this.pointsByPair[pair]
      const range = orderOf(sample.criterion) > 2 && {
        low: sample.values[sample.first],
        high: sample.values[sample.last],
      }
      return evaluationPointsOf(pool(series[a], series[b]), { ...batch.criterionRange, ...range })
    })
  }

  private scoreDraw(
    pointsByPair: readonly EvaluationPoints[],
    contactSets?: Offsets[],
    scoredByPair = pointsByPair,
  ): Omit<Scores, 'converged'> {
    const { weights } = this.timelines
    return {
      pairs: scoredByPair.map((evaluationPoints, pair) => {
        if (!this.delta) return this.score(pair, evaluationPoints, weights, contactSets?.[pair])
        const timelines = this.batch.pairs[pair].map((position) => this.timelineOf(position))
        return this.delta.drawOf(pair, timelines, weights, (moved) =>
          this.score(pair, evaluationPoints, moved),
        )
      }),
      differences: pointsByPair.map((evaluationPoints, pair) =>
        differencesAt(this.leadPoints[pair], evaluationPoints, weights),
      ),
    }
  }

  private refit(
    fit: (refitter: Refitter, timeline: number) => Refit & { isTested: (row: number) => boolean },
  ) {
    const series: SortedSeries[] = []
    let allConverged = true
    for (const [index, { refitter }] of this.refitters) {
      const { residuals, converged, isTested } = fit(refitter, this.batch.comparedSeries[index].timeline)
      series[index] = this.timelineOf(index).sortedRefit(residuals.filter((_, row) => isTested(row)))
      allConverged &&= converged
    }
    return { series, converged: allConverged }
  }

  private startDelta(): NumericalDelta {
    const { timelines, batch, refitters } = this
    timelines.set((timeline) => timeline.setWindow())
    const statistics = this.pointsByPair.map((evaluationPoints, pair) => this.score(pair, evaluationPoints))
    const delta = new NumericalDelta(
      timelines.weights.slice(),
      statistics,
      powerOf(batch.distance),
      refitters.size > 0,
    )
    for (const position of refitters.keys()) {
      const residuals = this.timelineOf(position).sorted(batch.comparedSeries[position].values)
      this.sampleResiduals[position] = delta.withSampleWeights(residuals)
    }
    return delta
  }

  private score(
    pair: number,
    evaluationPoints: EvaluationPoints,
    weights = this.timelines.weights,
    offsets?: Offsets,
  ): Gaps {
    const divisor = this.divisorOf(pair)
    if (Number.isNaN(divisor)) return { forward: NaN, backward: NaN }
    if (this.integrals) {
      const integral = this.integrals[pair]
      const { forward, backward } = integralsOn(evaluationPoints, weights, integral, offsets)
      const scale = Math.sqrt(divisor) ** integral.power
      return { forward: forward / scale, backward: backward / scale }
    }
    const { forward, backward } = gapsOn(evaluationPoints, weights, this.trace, offsets)
    return { forward: toStatistic(forward, divisor), backward: toStatistic(backward, divisor) }
  }

  private divisorOf(pair: number): number {
    const [a, b] = this.batch.pairs[pair]
    return this.timelines.divisorOf(this.timelineOf(a), this.timelineOf(b))
  }

  private timelineOf(position: number): TimelineWeights {
    return this.timelines.all[this.batch.comparedSeries[position].timeline]
  }
}
