import { holmAdjusted } from '../../resampling/holm'
import { rejects } from '../../resampling/inference'
import { DEFAULTS } from '../../resampling/methods'
import { listOf } from '../../text'
import type { DescribeResult, Description } from './result'

type TestName = 'jarqueBera' | 'ljungBox' | 'archLm'

/** The series that reject a test, after Holm's adjustment: among dozens, some would reject by chance. */
function rejecting({ series }: DescribeResult, test: TestName): Description[] {
  const adjusted = holmAdjusted(series.map((one) => one[test].pValue))
  return series.filter((_, index) => rejects(adjusted[index], DEFAULTS.alpha))
}

function named(found: readonly Description[], { series }: DescribeResult): string {
  if (found.length <= 3) return listOf(found.map(({ name }) => name))
  return found.length === series.length
    ? `all ${series.length} series`
    : `${found.length} of the ${series.length} series`
}

/** What the diagnostics mean for choosing a test. */
export function dependenceText(result: DescribeResult): string {
  const [notNormal, correlated, clustered] = (['jarqueBera', 'ljungBox', 'archLm'] as const).map((test) =>
    rejecting(result, test),
  )
  const isDependent = correlated.length + clustered.length > 0
  const shapes = [
    ...(notNormal.some(({ excessKurtosis }) => excessKurtosis > 1) ? ['fat tails'] : []),
    ...(notNormal.some(({ skewness }) => Math.abs(skewness) > 0.5) ? ['skew'] : []),
  ]
  return [
    isDependent
      ? 'The returns are dependent over time, so tests on them need blocks.'
      : 'There is no evidence of dependence over time.',
    correlated.length > 0
      ? `Returns follow earlier returns in ${named(correlated, result)}.`
      : 'No autocorrelation is found.',
    clustered.length > 0
      ? `Calm and wild periods cluster in ${named(clustered, result)}.`
      : 'No clustering of volatility is found.',
    isDependent
      ? 'Keep the stationary bootstrap, or use blocks or subsampling; drawing single rows can reject too often.'
      : 'That does not prove independence, and the stationary bootstrap remains a safe choice.',
    notNormal.length > 0
      ? `A normal distribution is rejected for ${named(notNormal, result)}${shapes.length > 0 ? `, with ${listOf(shapes)} in the data` : ''}, so mean and variance alone can mislead.`
      : 'A normal distribution is not rejected.',
  ].join(' ')
}
