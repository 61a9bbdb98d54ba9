import { evaluationPointsOf, type EvaluationPoints } from '../../../dominance/evaluationPoints'
import { pool, type SortedSeries } from '../../../dominance/pooled'
import { ascendingOrder, sum } from '../../../numeric'
import { BootstrapSampler, type Mask } from '../../../resampling/bootstrapSampler'
import type { BootstrapPlan, SubsamplePlan } from '../../../resampling/plan'
import { randomStream } from '../../../resampling/random'
import { windowAt } from '../../../resampling/weights'
import type { PairwiseProblem, Pair } from './problem'

/** One timeline's part of the weights array: a weight for each row, and then one that all refitted residuals share. */
export class TimelineWeights {
  /** The number of rows that the current weights test. */
  count = 0
  private sampler?: BootstrapSampler

  constructor(
    readonly mask: Mask,
    private readonly number: number,
    readonly offset: number,
    private readonly weights: Float64Array,
  ) {}

  /** The tested rows of a series in ascending order. `rows` holds each one's index in the weights array. */
  sorted(values: Float64Array): SortedSeries {
    const count = sum(this.mask)
    const series = { values: new Float64Array(count), rows: new Int32Array(count) }
    const order = ascendingOrder(values)
    for (let rank = 0, kept = 0; rank < order.length; rank++) {
      if (this.mask[order[rank]] === 0) continue
      series.values[kept] = values[order[rank]]
      series.rows[kept++] = this.offset + order[rank]
    }
    return series
  }

  /** Sorts the residuals in place. */
  sortedRefit(residuals: Float64Array): SortedSeries {
    return {
      values: residuals.sort(),
      rows: new Int32Array(residuals.length).fill(this.offset + this.mask.length),
    }
  }

  /** Without arguments, the whole sample. */
  setWindow(start = 0, end = this.mask.length): void {
    const kept = this.mask.subarray(start, end)
    this.weights.fill(0).set(kept, start)
    this.weights[this.mask.length] = 1
    this.count = sum(kept)
  }

  setDraw(plan: BootstrapPlan, seed: number, draw: number): void {
    this.samplerOf(plan).fillWeights(randomStream(seed, draw, this.number), this.weights)
  }

  /**
   * Sets the weights for D* − D̂: positive for the refitted residuals and negative for the sample's. Returns the picked
   * rows, from which the series is rebuilt.
   */
  setRefitDraw(plan: BootstrapPlan, seed: number, draw: number): Int32Array {
    const sampler = this.samplerOf(plan)
    const random = randomStream(seed, draw, this.number)
    const picks = sampler.pickRows(random)
    const widening = sampler.widening(random)
    sampler.centre.forEach((weight, row) => (this.weights[row] = -weight * widening))
    const tested = picks.reduce((count, row) => count + this.mask[row], 0)
    this.weights[this.mask.length] = (sampler.count / tested) * widening
    return picks
  }

  toShares(): void {
    for (let row = 0; row < this.weights.length; row++) this.weights[row] /= this.count || 1
  }

  private samplerOf(plan: BootstrapPlan): BootstrapSampler {
    this.sampler ??= new BootstrapSampler(plan, this.mask)
    this.count = this.sampler.count
    return this.sampler
  }
}

/** The weights of all timelines in one array, so that one pass serves any two series. */
export class Timelines {
  readonly weights: Float64Array
  readonly all: TimelineWeights[]
  private readonly shortest: number

  constructor(masks: readonly Mask[]) {
    this.weights = new Float64Array(sum(masks.map(({ length }) => length + 1)))
    this.shortest = Math.min(...masks.map(({ length }) => length))
    let end = 0
    this.all = masks.map(
      (mask, number) =>
        new TimelineWeights(mask, number, end, this.weights.subarray(end, (end += mask.length + 1))),
    )
  }

  /**
   * Sets every timeline's weights. Independent samples differ in length, so theirs are then divided by their row
   * counts.
   */
  set<Value>(setOne: (timeline: TimelineWeights, number: number) => Value): Value[] {
    const values = this.all.map(setOne)
    if (this.all.length > 1) for (const timeline of this.all) timeline.toShares()
    return values
  }

  /** Subsample sizes count rows of the shortest timeline. A longer timeline's window is scaled in proportion. */
  windowOf(plan: SubsamplePlan, index: number, timeline: number): [start: number, end: number] {
    const { start, size } = windowAt(plan, this.shortest, index)
    const inRows = (position: number): number =>
      Math.round((position * this.all[timeline].mask.length) / this.shortest)
    return [inRows(start), inRows(start + size)]
  }

  setWindow(plan: SubsamplePlan, index: number): [start: number, end: number][] {
    return this.set((timeline, number) => {
      const window = this.windowOf(plan, index, number)
      timeline.setWindow(...window)
      return window
    })
  }

  divisorOf(one: TimelineWeights, other: TimelineWeights): number {
    return divisorOf(one.count, other.count, one === other)
  }
}

/**
 * A statistic is the gap over the square root of this: n for paired series, and 1/n₁ + 1/n₂ for independent samples,
 * whose weights are shares. NaN if a sample has no tested row.
 */
export function divisorOf(count: number, otherCount: number, sharesRows: boolean): number {
  if (count === 0 || otherCount === 0) return NaN
  return sharesRows ? count : 1 / count + 1 / otherCount
}

/** Each series is sorted once, however many pairs it is in. */
export function evaluationPointsByPair(
  { comparedSeries, pairs, criterionRange }: PairwiseProblem & { pairs: Pair[] },
  timelines: Timelines,
): EvaluationPoints[] {
  const sorted: SortedSeries[] = []
  const sortedOf = (index: number): SortedSeries =>
    (sorted[index] ??= timelines.all[comparedSeries[index].timeline].sorted(comparedSeries[index].values))
  return pairs.map(([a, b]) => evaluationPointsOf(pool(sortedOf(a), sortedOf(b)), criterionRange))
}
