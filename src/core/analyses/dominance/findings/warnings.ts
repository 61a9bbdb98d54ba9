import { MOST_PERSISTENCE } from '../../../models/garchFit'
import type { FittedModel } from '../../../models/residuals'
import { mean } from '../../../numeric'
import type { Plan } from '../../../resampling/plan'
import { listOf, namesOf, quote } from '../../../text'
import { referencePointWarnings } from '../../common/criterionOptions'
import type { DominanceOptions } from '../options'
import type { PairwiseProblem } from '../pairTests/problem'
import type { PairTest } from '../result'
import { claimOf } from './pairVerdict'

const FEW_DISTRESS_ROWS_IN_WINDOW = 10
const FEW_GARCH_ROWS = 250
const CANCELLING_ARMA = 0.1

export function unusedSettingWarnings(options: DominanceOptions): string[] {
  const { contactSet, numericalDelta, resampling } = options
  const warnings = referencePointWarnings(options)
  if (contactSet && resampling.method === 'subsample')
    warnings.push('Subsampling needs no contact set. Remove contactSet, or choose a bootstrap.')
  if (numericalDelta && resampling.method === 'subsample')
    warnings.push(
      'Subsampling needs no numerical delta method. Remove numericalDelta, or choose a bootstrap.',
    )
  return warnings
}

export function thinWindowWarnings(plan: Plan, { masks }: PairwiseProblem): string[] {
  const share = Math.min(...masks.map(mean))
  if (plan.method !== 'subsample' || plan.sizes[0] * share >= FEW_DISTRESS_ROWS_IN_WINDOW) return []
  return [
    `The smallest subsamples hold fewer than ${FEW_DISTRESS_ROWS_IN_WINDOW} distress rows on average, so the p-values are rough. Choose larger sizes, or a bootstrap.`,
  ]
}

export function garchWarnings(models: readonly FittedModel[]): string[] {
  const fitted = models.flatMap(({ name, returns, volatility }) =>
    volatility ? { name, returns, ...volatility } : [],
  )
  const warn = (found: readonly { name: string }[], text: (names: string) => string): string[] =>
    found.length > 0 ? [text(namesOf(found))] : []
  return [
    ...warn(
      fitted.filter(({ returns }) => returns.length < FEW_GARCH_ROWS),
      (names) =>
        `GARCH is fitted to fewer than ${FEW_GARCH_ROWS} rows of ${names}, so its estimates are rough. Use more rows if you can.`,
    ),
    ...warn(
      fitted.filter(({ alpha }) => alpha === 0),
      (names) =>
        `GARCH finds no clustering of volatility in ${names}, and does little but rescale. Consider comparing without it.`,
    ),
    ...warn(
      fitted.filter(({ alpha, beta }) => alpha > 0 && alpha + beta > MOST_PERSISTENCE - 1e-9),
      (names) =>
        `For ${names}, alpha + beta is at its limit of 1, so the standard errors are unreliable. A lasting shift in volatility does that; try a period without one.`,
    ),
    ...warn(
      fitted.filter(({ ar, ma }) => ar !== 0 && Math.abs(ar + ma) < CANCELLING_ARMA),
      (names) =>
        `For ${names}, the two ARMA terms nearly cancel, so their values mean little. GARCH alone may do as well.`,
    ),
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
