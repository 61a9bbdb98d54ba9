import { listOf } from '../../text'
import type { EfficiencyResult } from './result'

/** Subsamples of the convex criteria are solved exactly, whatever the number of assets. */
export const hasExactSubsamples = ({ criterion, isLimited }: EfficiencyResult): boolean =>
  criterion !== 1 && criterion !== 'prospect' && !(criterion === 'markowitz' && isLimited)

export const subsamplingWouldSettle = (result: EfficiencyResult): boolean =>
  result.resampling.method !== 'subsample' && hasExactSubsamples(result)

export function resultWarnings(result: EfficiencyResult): string[] {
  const { certified, rejected, effort, failedEndConditions = [], benchmark } = result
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
  if (!certified) {
    warnings.push(
      `The search ended before it could prove on which side of the level p lies, so the verdict is not settled. Use ${listOf(remedies, Infinity, 'or')}.${byOrderTwo}`,
    )
  }
  if (!rejected && failedEndConditions.length > 0) {
    warnings.push(
      `In the sample ${benchmark} fails an end condition that the claim also needs, such as a mean at least as high as that of every mix. The test does not cover these, so do not read it as efficiency; test at a lower order too.`,
    )
  }
  return warnings
}
