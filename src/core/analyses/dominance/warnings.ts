import { mean } from '../../numeric'
import type { Plan } from '../../resampling/plan'
import { listOf, quote } from '../../text'
import { referencePointWarnings } from '../common/gauge'
import type { Contest } from './contest'
import type { DominanceOptions } from './options'
import { claimOf } from './readings'
import type { PairTest } from './result'

const FEW_DISTRESS_ROWS_IN_WINDOW = 10

export function unusedSettingWarnings(options: DominanceOptions): string[] {
  const { contactSet, resampling } = options
  const warnings = referencePointWarnings(options)
  if (contactSet && resampling.method === 'subsample')
    warnings.push('Subsampling needs no contact set. Remove contactSet, or choose a bootstrap.')
  return warnings
}

export function thinWindowWarnings(plan: Plan, { masks }: Contest): string[] {
  const share = Math.min(...masks.map(mean))
  if (plan.method !== 'subsample' || plan.sizes[0] * share >= FEW_DISTRESS_ROWS_IN_WINDOW) return []
  return [
    `The smallest subsamples hold fewer than ${FEW_DISTRESS_ROWS_IN_WINDOW} distress rows on average, so the p-values are rough. Choose larger sizes, or a bootstrap.`,
  ]
}

export function endConditionWarnings(pairs: readonly PairTest[]): string[] {
  const failing = pairs.filter(
    ({ rejected, failedEndConditions }) => !rejected && failedEndConditions?.length,
  )
  if (failing.length === 0) return []
  return [
    `The test does not reject ${listOf(
      failing.map((test) => quote(claimOf(test))),
      3,
      'or',
    )}, but the sample fails an end condition that such a claim also needs, such as a mean at least as high. Do not read it as dominance; test at a lower order too.`,
  ]
}
