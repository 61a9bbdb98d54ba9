// Estimates a model again on each resample, so that the p-value allows for estimation error in the residuals. A
// subsample gets its own fit, and a bootstrap draw rebuilds the series from resampled residuals (Linton, Maasoumi and
// Whang 2003, sections 4.1 and 4.2, for regressions). Doing the same for GARCH is this project's own extension.
import { standardised } from '../numeric'
import { rebuild } from './garch'
import { fitGarch } from './garchFit'
import type { Regression } from './leastSquares'
import { regressionOn, type FittedModel } from './residuals'

export interface Refit {
  residuals: Float64Array
  converged: boolean
}

export class Refitter {
  /**
   * The sample's residuals on which draws are recentred. GARCH shocks are standardised and then shifted by the drift.
   */
  readonly centre: Float64Array
  private readonly population: Float64Array
  private readonly regression?: Regression

  constructor(private readonly model: FittedModel) {
    const { residuals, volatility, drift = 0 } = model
    this.population = volatility ? standardised(residuals) : residuals
    this.centre = this.population.map((value) => value + drift)
    this.regression = regressionOn(model)
  }

  /**
   * `picks` resamples the residuals but not the regressors. The fitted values are not added back, since the new
   * regression would remove them exactly.
   */
  onDraw(picks: Int32Array): Refit {
    const { volatility } = this.model
    const drawn = this.population.map((_, row) => this.population[picks[row]])
    return this.refit(volatility ? rebuild(drawn, volatility) : drawn, this.regression)
  }

  onWindow(start: number, end: number): Refit {
    return this.refit(this.model.returns.subarray(start, end), regressionOn(this.model, start, end))
  }

  private refit(returns: Float64Array, regression?: Regression): Refit {
    const { volatility, arma } = this.model
    const residuals = regression?.residualsOf(returns) ?? returns
    if (!volatility) return { residuals, converged: true }
    const { shocks, converged } = fitGarch(residuals, arma, volatility)
    return { residuals: shocks, converged }
  }
}
