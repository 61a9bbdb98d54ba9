import { standardised } from '../numeric'
import { rebuild } from './garch'
import { fitGarch } from './garchFit'
import type { Regression } from './leastSquares'
import { regressionOn, type FittedModel } from './residuals'

export interface Refit {
  residuals: Float64Array
  converged: boolean
}

/** Estimates a fitted model again on resamples. */
export class Refitter {
  /** What the residuals of a draw scatter around. */
  readonly centre: Float64Array
  private readonly population: Float64Array
  private readonly regression?: Regression

  constructor(private readonly model: FittedModel) {
    const { residuals, volatility, drift = 0 } = model
    this.population = volatility ? standardised(residuals) : residuals
    this.centre = this.population.map((value) => value + drift)
    this.regression = regressionOn(model)
  }

  /** The regressors stay in place. Adding their fitted part back would change no residual, so it is left off. */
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
