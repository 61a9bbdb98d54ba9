import { formatLevel } from '../../document/format'
import { InputError } from '../../errors'
import { fewestRowsFor } from '../../models/residuals'
import { defaultOf } from '../../options/option'
import type { Plan } from '../../resampling/plan'
import type { RunTask } from '../../task'
import { garchWarnings } from './findings/warnings'
import { residualsShape, type DominanceOptions } from './options'
import type { ComparedSeries } from './pairTests/problem'
import { driftTask, fitTask } from './pairTests/tasks'
import type { ResidualSummary } from './result'
import type { Rows } from './rows'

const TOLERATED_UNCONVERGED = 0.01

export interface FittedSeries {
  comparedSeries: ComparedSeries[]
  residuals?: ResidualSummary
  warnings: string[]
}

/** The series to compare: their returns, or their residuals if a model is chosen. */
export async function fitResiduals(
  options: DominanceOptions,
  rows: Rows,
  run: RunTask,
): Promise<FittedSeries> {
  const { inputSeries, factors } = rows
  const {
    lags = defaultOf(residualsShape.lags),
    arma = defaultOf(residualsShape.arma),
    garch = arma,
    refit: wantsRefit,
  } = options.residuals ?? {}
  if (arma && !garch)
    throw new InputError('ARMA (arma) is fitted together with GARCH. Turn garch on, or arma off.')
  if (factors.length + lags === 0 && !garch)
    return {
      comparedSeries: inputSeries.map(({ returns, timeline }) => ({ values: returns, timeline })),
      warnings: [],
    }

  const canRefit = options.resampling.method !== 'gaussian'
  if (wantsRefit && !canRefit) {
    throw new InputError(
      'The Gaussian multiplier bootstrap makes no new series, so it cannot refit a model. Choose another method, or turn refitting (refit) off.',
    )
  }
  const refit = wantsRefit ?? canRefit
  // Fitted one at a time, so that if several fail, the same error is always the one reported.
  const fits = []
  for (const { name, returns, regressors } of inputSeries)
    fits.push(await run(fitTask, { name, returns, regressors, garch, arma }))
  const remedy = canRefit
    ? 'Turn refitting (refit) on.'
    : 'Choose a method other than gaussian, which cannot refit.'
  return {
    comparedSeries: fits.map(({ fitted }, index) => ({
      values: fitted.residuals,
      timeline: inputSeries[index].timeline,
      model: refit ? fitted : undefined,
    })),
    residuals: { factors, lags, garch, arma, refit, models: fits.map(({ estimates }) => estimates) },
    warnings: [
      ...(refit
        ? []
        : [
            `The models are not estimated again in the resamples, so the p-values ignore their error. ${remedy}`,
          ]),
      ...garchWarnings(fits.map(({ fitted }) => fitted)),
    ],
  }
}

/** Checks that subsamples are long enough to refit the model. For GARCH under a bootstrap, adds the model's `drift`. */
export async function readyToRefit(
  series: ComparedSeries,
  plan: Plan,
  seed: number,
  run: RunTask,
): Promise<ComparedSeries> {
  const { model } = series
  if (model && plan.method === 'subsample' && plan.sizes[0] < fewestRowsFor(model)) {
    throw new InputError(
      `A subsample of ${plan.sizes[0]} rows is too short to estimate the model again. Choose sizes of at least ${fewestRowsFor(model)}, or a bootstrap.`,
    )
  }
  if (!model?.volatility || plan.method === 'subsample') return series
  const drift = await run(driftTask, { model, plan, seed })
  return { ...series, model: { ...model, drift } }
}

export function convergenceWarnings(unconverged: number): string[] {
  if (unconverged <= TOLERATED_UNCONVERGED) return []
  return [
    `In ${formatLevel(Math.round(unconverged * 1000) / 1000)} of the resamples a GARCH fit did not converge, and its best values were used, so the p-values are rough. Use longer resamples or a simpler model.`,
  ]
}
