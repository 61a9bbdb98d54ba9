import { firstPassing, TIE } from '../numeric'
import { isBehavioural, orderOf, type Criterion } from './criteria'
import type { Pooled } from './pooled'

/** A criterion, and the returns z over which it is judged. */
export interface CriterionRange {
  criterion: Criterion
  /** Where losses end and gains begin. 0 if absent. */
  referencePoint?: number
  low?: number
  high?: number
  /** From order 3 the range ends here at the latest. The pair's highest return if absent. */
  top?: number
}

/** The pooled returns, with a step of sign 0 at each limit and two at the reference point. */
export interface EvaluationPoints extends Pooled {
  criterion: Criterion
  /** The steps at which z may stand. None if `last` comes before `first`. */
  first: number
  last: number
  /** The last step of the loss side. A criterion without sides has only that one. */
  pivot: number
}

export function evaluationPointsOf(pooled: Pooled, criterionRange: CriterionRange): EvaluationPoints {
  const { criterion, referencePoint = 0, low } = criterionRange
  const top =
    orderOf(criterion) > 2 ? (criterionRange.top ?? pooled.values[pooled.values.length - 1]) : Infinity
  const high =
    criterionRange.high === undefined || criterionRange.high > top ? criterionRange.top : criterionRange.high
  const reference = isBehavioural(criterion) ? referencePoint : undefined
  const marks = Object.entries({ low, loss: reference, gain: reference, high })
    .flatMap(([role, z]) => (z === undefined ? [] : { role, z }))
    .sort((left, right) => left.z - right.z)
    .map((mark, earlier) => ({
      ...mark,
      step: earlier + firstPassing(pooled.values.length, (step) => pooled.values[step] >= mark.z + TIE),
    }))
  const end = pooled.values.length + marks.length - 1
  const stepOf = (wanted: string): number | undefined => marks.find(({ role }) => role === wanted)?.step
  return {
    ...(marks.length > 0 ? withMarks(pooled, marks) : pooled),
    criterion,
    first: stepOf('low') ?? 0,
    last: stepOf('high') ?? (low !== undefined && low >= top + TIE ? -1 : end),
    pivot: stepOf('loss') ?? end,
  }
}

function withMarks(pooled: Pooled, marks: readonly { z: number; step: number }[]): Pooled {
  const length = pooled.values.length + marks.length
  const marked = {
    values: new Float64Array(length),
    rows: new Int32Array(length),
    signs: new Int8Array(length),
  }
  for (const key of ['values', 'rows', 'signs'] as const) {
    marked[key].set(pooled[key])
    for (const { z, step } of marks) marked[key].copyWithin(step + 1, step)[step] = key === 'values' ? z : 0
  }
  return marked
}

/** From order 3 the curves go on diverging past the highest return, so a subsample stops at its own. */
export function lastWeighted(
  { rows, signs, last }: EvaluationPoints,
  weightOf: (row: number) => number,
): number {
  let top = rows.length - 1
  while (top >= 0 && (signs[top] === 0 || weightOf(rows[top]) === 0)) top--
  return Math.min(last, top)
}

export const endingAtWeighted = (
  evaluationPoints: EvaluationPoints,
  weights: Float64Array,
): EvaluationPoints => ({
  ...evaluationPoints,
  last: lastWeighted(evaluationPoints, (row) => weights[row]),
})
