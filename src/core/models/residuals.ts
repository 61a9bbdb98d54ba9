import { InputError } from '../errors'
import { extent, standardDeviation } from '../numeric'
import { countOf, quote } from '../text'
import type { Garch } from './garch'
import { fitGarch, garchEstimates, parameterCount, type GarchEstimates } from './garchFit'
import { Regression, type Estimate } from './leastSquares'

const FEWEST_GARCH_ROWS = 50

/** A series, and what to take out of it: first the regressors, then the changing volatility. */
export interface ResidualModel {
  name: string
  returns: Float64Array
  regressors: { name: string; returns: Float64Array }[]
  garch: boolean
  arma: boolean
}

export interface FittedModel extends ResidualModel {
  residuals: Float64Array
  volatility?: Garch
  /** For GARCH under a bootstrap: the mean that refitted shocks have on average. */
  drift?: number
}

export interface ModelEstimates {
  name: string
  regression?: { intercept: Estimate; slopes: (Estimate & { name: string })[]; rSquared: number }
  garch?: GarchEstimates
}

/** Two rows for each parameter. With fewer, the model would fit the rows almost exactly. */
export const fewestRowsFor = ({ regressors, garch, arma }: ResidualModel): number =>
  2 * (1 + regressors.length + (garch ? parameterCount(arma) : 0))

export const regressionOn = (
  { regressors }: ResidualModel,
  start?: number,
  end?: number,
): Regression | undefined =>
  regressors.length > 0
    ? new Regression(regressors.map(({ returns }) => returns.subarray(start, end)))
    : undefined

export function fitModel(model: ResidualModel): { fitted: FittedModel; estimates: ModelEstimates } {
  const { name, returns } = model
  const fewest = Math.max(fewestRowsFor(model), model.garch ? FEWEST_GARCH_ROWS : 0)
  if (returns.length < fewest) {
    throw new InputError(
      `The model for ${quote(name)} needs at least ${fewest} rows, and there are ${returns.length}. Choose a longer period, or take less out (residuals).`,
    )
  }
  const { residuals, regression } = regress(model)
  if (!model.garch) return { fitted: { ...model, residuals }, estimates: { name, regression } }
  const fit = fitGarch(residuals, model.arma)
  if (!fit.converged) {
    throw new InputError(
      `The ${model.arma ? 'ARMA-GARCH' : 'GARCH'} fit for ${quote(name)} does not converge. A long run of equal returns, as from stale prices, or one extreme return is the usual cause. Check the series, choose another period, or turn off ${model.arma ? 'ARMA (arma) or ' : ''}GARCH (garch).`,
    )
  }
  return {
    fitted: { ...model, residuals: fit.shocks, volatility: fit.model },
    estimates: { name, regression, garch: garchEstimates(residuals, fit) },
  }
}

function regress(model: ResidualModel): Pick<ModelEstimates, 'regression'> & { residuals: Float64Array } {
  const { name, returns, regressors } = model
  const regression = regressionOn(model)
  if (!regression) return { residuals: returns }
  const redundant = regression.firstRedundant()
  if (redundant !== undefined) {
    throw new InputError(
      `The regression for ${quote(name)} is singular: on these rows ${quote(regressors[redundant].name)} is constant${redundant > 0 ? `, or a combination of the ${countOf(redundant, 'regressor')} before it` : ''}. Leave it out (factors, lags).`,
    )
  }
  const residuals = regression.residualsOf(returns)
  const [low, high] = extent(residuals)
  if (high - low < 1e-7 * standardDeviation(returns)) {
    throw new InputError(
      `The factors explain ${quote(name)} completely, so no residual is left to compare. Leave out that series, or the factor that repeats it.`,
    )
  }
  const [intercept, ...slopes] = regression.estimatesOf(returns)
  const named = slopes.map((slope, index) => ({ name: regressors[index].name, ...slope }))
  return { residuals, regression: { intercept, slopes: named, rSquared: regression.rSquaredOf(returns) } }
}
