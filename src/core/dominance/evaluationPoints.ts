import { firstPassing, TIE } from '../numeric'
import { isBehavioural, orderOf, USUAL_REFERENCE_POINT, type Criterion } from './criteria'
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

/**
 * The values of z at which a pass evaluates the curves: the pooled returns, and some marks. A mark is a step of sign 0,
 * which adds no weight. There is one at each limit of the range, and two at the reference point, for losses and gains.
 */
export interface EvaluationPoints extends Pooled {
  criterion: Criterion
  /** The first and last step within the range. The range is empty if `last` is less than `first`. */
  first: number
  last: number
  /** The last step of the loss side. For orders 1 to 6, which have no sides, it is the very last step. */
  pivot: number
}

export function evaluationPointsOf(pooled: Pooled, criterionRange: CriterionRange): EvaluationPoints {
  const { criterion, referencePoint = USUAL_REFERENCE_POINT, low } = criterionRange
  const top =
    orderOf(criterion) > 2 ? (criterionRange.top ?? pooled.values[pooled.values.length - 1]) : Infinity
  const high =
    criterionRange.high === undefined || criterionRange.high > top ? criterionRange.top : criterionRange.high
  const reference = isBehavioural(criterion) ? referencePoint : undefined
  if (low === undefined && high === undefined && reference === undefined) {
    const { values, rows, signs } = pooled
    return { values, rows, signs, criterion, first: 0, last: values.length - 1, pivot: values.length - 1 }
  }
  const marks = Object.entries({ low, loss: reference, gain: reference, high })
    .flatMap(([role, z]) => (z === undefined ? [] : { role, z }))
    .sort((left, right) => left.z - right.z)
    .map((mark, earlier) => ({
      ...mark,
      step: earlier + firstPassing(pooled.values.length, (step) => pooled.values[step] >= mark.z + TIE),
    }))
  const end = pooled.values.length + marks.length - 1
  const stepOf = (wanted: string): number | undefined => marks.find(({ role }) => role === wanted)?.step
  const { values, rows, signs } = withMarks(pooled, marks)
  return {
    values,
    rows,
    signs,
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

/**
 * The last step in range whose row has a weight. From order 3 the curves keep diverging past the highest return, so a
 * subsample's range must end at its own highest return.
 */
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
