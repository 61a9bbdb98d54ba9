import { isBehavioural } from '../../dominance/criteria'
import { MEASURED_SIZES } from '../../resampling/measured'
import { listOf } from '../../text'
import { isRefuted } from './outcome'
import type { EfficiencyResult } from './result'

/** Subsamples of the convex criteria are solved exactly, whatever the number of assets. */
export const hasExactSubsamples = ({ criterion, isLimited }: EfficiencyResult): boolean =>
  criterion !== 1 && criterion !== 'prospect' && !(criterion === 'markowitz' && isLimited)

export const subsamplingWouldSettle = (result: EfficiencyResult): boolean =>
  result.resampling.method !== 'subsample' && hasExactSubsamples(result)

export function resultWarnings(result: EfficiencyResult): string[] {
  const { effort, failedEndConditions = [], benchmark } = result
  const rejected = isRefuted(result)
  const remedies = [
    'fewer assets',
    ...(effort === 'thorough' ? [] : ['more effort']),
    ...(subsamplingWouldSettle(result) ? ['subsampling, whose resamples are solved exactly'] : []),
  ]
  const byOrderTwo =
    result.criterion === 1 && typeof result.range?.[0] !== 'number'
      ? ' A rejection for risk-averse investors refutes this claim too, and is far easier to prove.'
      : ''
  const warnings: string[] = []
  if (rejected === null) {
    warnings.push(
      `The search ended before it could prove on which side of the level p lies, so the verdict on these rows is not settled. Use ${listOf(remedies, Infinity, 'or')}.${byOrderTwo}`,
    )
  }
  if (!rejected && failedEndConditions.length > 0) {
    warnings.push(
      `In the sample ${benchmark} fails an end condition that the claim also needs, such as a mean at least as high as that of every mix. The test does not cover these, so do not read it as efficiency; test at a lower order too.`,
    )
  }
  return [...warnings, ...shortSampleWarnings(result)]
}

/** Quotes the rate at the longest measured length that the sample reaches. Subsampling was not measured. */
function shortSampleWarnings(result: EfficiencyResult): string[] {
  const { criterion, observations, resampling } = result
  if (!isRefuted(result) || !isBehavioural(criterion) || resampling.method === 'subsample') return []
  const { shortEfficiency } = MEASURED_SIZES
  if (shortEfficiency.every(({ rows }) => observations > rows)) return []
  const measured = shortEfficiency.findLast(({ rows }) => rows <= observations) ?? shortEfficiency[0]
  return [
    `On a sample this short, the test for these investors raises too many false alarms if returns have calm and wild spells. On ${measured.rows} simulated rows of that kind, its default bootstrap rejected a true claim in ${measured[criterion].toFixed(1)}% of samples at the 5% level. Trust only a p-value well below the level, or use more rows.`,
  ]
}
