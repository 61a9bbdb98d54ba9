import { formatNumber } from '../../document/format'
import { isBehavioural, USUAL_REFERENCE_POINT } from '../../dominance/criteria'
import type { CriterionRange } from '../../dominance/evaluationPoints'
import { InputError } from '../../errors'
import type { CriterionOptions } from './options'
import { formatSetting, type Scaled } from './wording'

/** `cap` is the distress threshold, where z may not pass it. */
export function criterionRangeOf(
  { criterion, referencePoint, range }: CriterionOptions,
  cap = Infinity,
): CriterionRange {
  const [low, high] = [range?.[0] ?? -Infinity, range?.[1] ?? Infinity]
  if (low > high) throw new InputError(`The range starts at ${low}, above its end at ${high}. Swap them.`)
  if (low > cap) {
    throw new InputError(
      `The range starts at ${low}, above the distress threshold of ${cap}, so no return is left to test. Start it lower.`,
    )
  }
  const finite = (end: number): number | undefined => (Number.isFinite(end) ? end : undefined)
  return { criterion, referencePoint, low: finite(low), high: finite(Math.min(high, cap)) }
}

/** The settings as a result states them. */
export const resolvedCriterionOptions = ({
  criterion,
  referencePoint = USUAL_REFERENCE_POINT,
  range,
}: CriterionOptions): Omit<CriterionOptions, 'criterion'> => ({
  referencePoint: isBehavioural(criterion) ? referencePoint : undefined,
  range: range?.some((end) => end !== null) ? range : undefined,
})

export function checkRangeMeets(
  [lowest, highest]: [number, number],
  criterionRange: CriterionRange,
  remedy = '',
): void {
  if ((criterionRange.low ?? -Infinity) <= highest && (criterionRange.high ?? Infinity) >= lowest) return
  throw new InputError(
    `The compared values run from ${formatNumber(lowest, 'decimal')} to ${formatNumber(highest, 'decimal')}, all outside the returns under test. Widen the range of returns (range)${remedy}.`,
  )
}

export const referencePointWarnings = ({ criterion, referencePoint }: CriterionOptions): string[] =>
  referencePoint === undefined || isBehavioural(criterion)
    ? []
    : [
        'Only prospect and Markowitz dominance use a reference point. Remove referencePoint, or change the criterion.',
      ]

export const referenceInWords = ({ referencePoint }: Partial<CriterionOptions>, scaled: Scaled): string[] =>
  referencePoint ? [`counting gains from ${formatSetting(referencePoint, scaled)}`] : []

export function rangeInWords({ range = [null, null] }: Partial<CriterionOptions>, scaled: Scaled): string[] {
  const [low, high] = range.map((end) => (end === null ? null : formatSetting(end, scaled)))
  const ends = [...(low === null ? [] : [`from ${low}`]), ...(high === null ? [] : [`up to ${high}`])]
  return ends.length > 0 ? [`judged on outcomes ${ends.join(' ')}`] : []
}
