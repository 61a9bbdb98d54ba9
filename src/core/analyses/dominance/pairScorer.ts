import { carriedOver, contactOffsets } from '../../dominance/contactSet'
import { courseOf, endingAtWeighted, type Course } from '../../dominance/course'
import { orderOf } from '../../dominance/criteria'
import { gapsOn, type Offsets } from '../../dominance/gaps'
import { differencesAt, leadPointsOf, roundingAt, type LeadPoints } from '../../dominance/leadPoints'
import { toStatistic, type Gaps } from '../../dominance/pass'
import { pool, type SortedSeries } from '../../dominance/pooled'
import { shortfalls, type Shortfall } from '../../dominance/shortfall'
import { Refitter, type Refit } from '../../models/refit'
import { PILOT_DRAWS } from '../../resampling/draws'
import type { BootstrapPlan, Plan, SubsamplePlan } from '../../resampling/plan'
import type { Contest, Pair } from './contest'
import type { SampleLeads } from './shown'
import { coursesOf, Timelines, type Timeline } from './timelines'

export interface PairBatch extends Contest {
  pairs: Pair[]
}

export interface Scores {
  /** Statistics, for each pair. NaN for a window without a tested row. */
  pairs: Gaps[]
  /** Of a draw: each pair's differences at its lead points. */
  differences?: number[][]
  /** False if a refit stopped short of its maximum. */
  converged: boolean
}

/** Computes the statistics of some pairs, on the sample and on resamples. All pairs see the same resamples. */
export class PairScorer {
  /** For each pair. */
  readonly leadPoints: LeadPoints[]
  private readonly timelines: Timelines
  private readonly courses: Course[]
  private readonly trace: Float64Array
  private readonly refitters = new Map<number, { refitter: Refitter; centre: SortedSeries }>()

  constructor(private readonly batch: PairBatch) {
    const { contenders, masks, pairs } = batch
    this.timelines = new Timelines(masks)
    for (const index of new Set(pairs.flat())) {
      const { model } = contenders[index]
      if (!model) continue
      const refitter = new Refitter(model)
      this.refitters.set(index, { refitter, centre: this.timelineOf(index).sorted(refitter.centre) })
    }
    this.courses = coursesOf(batch, this.timelines)
    this.leadPoints = this.courses.map(leadPointsOf)
    // Enough for a refitted draw, which holds each series twice, with its marks.
    this.trace = new Float64Array(4 * Math.max(...masks.map(({ length }) => length + 1)))
  }

  /** For each pair, forward and then backward. */
  sample(): Shortfall[] {
    this.timelines.set((timeline) => timeline.setWindow())
    return this.courses.flatMap((course, pair) =>
      shortfalls(course, this.timelines.weights, this.divisorOf(pair)),
    )
  }

  /** For each pair. */
  sampleLeads(): SampleLeads[] {
    const { timelines } = this
    timelines.set((timeline) => timeline.setWindow())
    // Independent samples have shares for weights.
    const weight = timelines.all.length > 1 ? 1 : timelines.all[0].count
    return this.leadPoints.map((points, pair) => ({
      span: points.span,
      differences: differencesAt(points, this.courses[pair], timelines.weights),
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
    return this.courses.map((course, pair) => {
      const rows = Math.min(...this.batch.pairs[pair].map((index) => this.timelineOf(index).count))
      return contactOffsets(course, sampleWeights, pilot(), rows)
    })
  }

  resample(plan: Plan, seed: number, index: number, contactSets?: Offsets[]): Scores {
    return plan.method === 'subsample' ? this.window(plan, index) : this.draw(plan, seed, index, contactSets)
  }

  private window(plan: SubsamplePlan, index: number): Scores {
    const { timelines, batch } = this
    const windows = timelines.setWindow(plan, index)
    if (this.refitters.size === 0) {
      const ownRange = (course: Course): Course =>
        orderOf(course.criterion) > 2 ? endingAtWeighted(course, timelines.weights) : course
      return {
        pairs: this.courses.map((course, pair) => this.score(pair, ownRange(course))),
        converged: true,
      }
    }
    const { series, converged } = this.refit((refitter, timeline) => {
      const [start, end] = windows[timeline]
      return { ...refitter.onWindow(start, end), isTested: (row) => batch.masks[timeline][start + row] === 1 }
    })
    const pairs = batch.pairs.map(([a, b], pair) =>
      this.score(pair, courseOf(pool(series[a], series[b]), batch.gauge)),
    )
    return { pairs, converged }
  }

  private draw(plan: BootstrapPlan, seed: number, index: number, contactSets?: Offsets[]): Scores {
    const { timelines, batch } = this
    if (this.refitters.size === 0) {
      timelines.set((timeline) => timeline.setDraw(plan, seed, index))
      return { ...this.scoreDraw(this.courses, contactSets), converged: true }
    }
    const picks = timelines.set((timeline) => timeline.setRefitDraw(plan, seed, index))
    // A residual stays a distress residual wherever it lands.
    const { series, converged } = this.refit((refitter, timeline) => ({
      ...refitter.onDraw(picks[timeline]),
      isTested: (row) => batch.masks[timeline][picks[timeline][row]] === 1,
    }))
    for (const [contender, { centre }] of this.refitters) series[contender] = pool(series[contender], centre)
    const courses = batch.pairs.map(([a, b], pair) => {
      const sample = this.courses[pair]
      const range = orderOf(sample.criterion) > 2 && {
        low: sample.values[sample.first],
        high: sample.values[sample.last],
      }
      return courseOf(pool(series[a], series[b]), { ...batch.gauge, ...range })
    })
    const carried = contactSets?.map((offsets, pair) =>
      carriedOver(offsets, this.courses[pair], courses[pair]),
    )
    return { ...this.scoreDraw(courses, carried), converged }
  }

  private scoreDraw(courses: readonly Course[], contactSets?: Offsets[]): Omit<Scores, 'converged'> {
    const { weights } = this.timelines
    return {
      pairs: courses.map((course, pair) => this.score(pair, course, contactSets?.[pair])),
      differences: courses.map((course, pair) => differencesAt(this.leadPoints[pair], course, weights)),
    }
  }

  private refit(
    fit: (refitter: Refitter, timeline: number) => Refit & { isTested: (row: number) => boolean },
  ) {
    const series: SortedSeries[] = []
    let allConverged = true
    for (const [index, { refitter }] of this.refitters) {
      const { residuals, converged, isTested } = fit(refitter, this.batch.contenders[index].timeline)
      series[index] = this.timelineOf(index).sortedRefit(residuals.filter((_, row) => isTested(row)))
      allConverged &&= converged
    }
    return { series, converged: allConverged }
  }

  private score(pair: number, course: Course, offsets?: Offsets): Gaps {
    const divisor = this.divisorOf(pair)
    if (Number.isNaN(divisor)) return { forward: NaN, backward: NaN }
    const { forward, backward } = gapsOn(course, this.timelines.weights, this.trace, offsets)
    return { forward: toStatistic(forward, divisor), backward: toStatistic(backward, divisor) }
  }

  private divisorOf(pair: number): number {
    const [a, b] = this.batch.pairs[pair]
    return this.timelines.divisorOf(this.timelineOf(a), this.timelineOf(b))
  }

  private timelineOf(contender: number): Timeline {
    return this.timelines.all[this.batch.contenders[contender].timeline]
  }
}
