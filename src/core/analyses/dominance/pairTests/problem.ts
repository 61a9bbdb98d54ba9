import type { Distance } from '../../../dominance/distances'
import type { CriterionRange } from '../../../dominance/evaluationPoints'
import type { FittedModel } from '../../../models/residuals'
import { range } from '../../../numeric'
import type { Mask } from '../../../resampling/bootstrapSampler'

export type Pair = [a: number, b: number]

/** Every unordered pair of `count` series, with `a` less than `b`. */
export const pairsAmong = (count: number): Pair[] =>
  range(count).flatMap((a) =>
    range(count)
      .slice(a + 1)
      .map((b): Pair => [a, b]),
  )

/** Each pair forward and then backward. */
export const directionsOf = (pairs: readonly Pair[]): Pair[] =>
  pairs.flatMap(([a, b]): Pair[] => [
    [a, b],
    [b, a],
  ])

/** The index of "a dominates b" among the tests of `count` series, in the order (0, 1), (0, 2), …, (1, 0), (1, 2), … */
export const positionOfTest = (count: number, a: number, b: number): number =>
  a * (count - 1) + (b > a ? b - 1 : b)

export interface ComparedSeries {
  /** Returns or residuals, on every row of its timeline. */
  values: Float64Array
  timeline: number
  /** Present when the model is estimated again in each resample. */
  model?: FittedModel
}

/** All that the tasks need to test pairs. Paired series share one timeline; independent samples have one each. */
export interface PairwiseProblem {
  comparedSeries: ComparedSeries[]
  /** For each timeline, the rows that are tested. */
  masks: Mask[]
  criterionRange: CriterionRange
  /** The supremum if absent. */
  distance?: Distance
}
