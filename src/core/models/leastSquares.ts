// Ordinary least squares of Y on regressors Z and an intercept: θ̂ = (Z'Z)⁻¹Z'Y, with Z centred. The residuals are
// Y − Z'θ̂ with the intercept left in, so that a series keeps its alpha (Linton, Maasoumi and Whang 2003, section 2).
//
// Each estimate is a weighted sum Σ a_t·Y_t. Its standard error is White's, √Σ (a_t·ε̂_t)², which allows for
// heteroskedasticity but not for autocorrelation.
import { Matrix } from 'ml-matrix'
import { centred, dot, firstPassing, mean, sum, TIE } from '../numeric'
import { invertSymmetric } from './symmetric'

export interface Estimate {
  value: number
  /** Null where the fit gives none. */
  standardError: number | null
}

/** Prepares one set of regressors, on which any number of series can then be regressed. */
export class Regression {
  /** The regressors, centred and scaled to length 1. A constant one is all 0. */
  private readonly columns: Float64Array[]
  private readonly lengths: number[]
  private readonly correlations: Matrix
  private readonly inverse: number[][]

  constructor(private readonly regressors: readonly Float64Array[]) {
    const deviations = regressors.map(centred)
    this.lengths = deviations.map((column) => {
      const length = Math.sqrt(dot(column, column))
      return length < TIE * Math.sqrt(column.length) ? Infinity : length
    })
    this.columns = deviations.map((column, index) => column.map((value) => value / this.lengths[index]))
    this.correlations = new Matrix(this.columns.map((row) => this.columns.map((column) => dot(row, column))))
    // A regressor may be constant within a subsample. It then gets no slope.
    this.inverse = invertSymmetric(this.correlations).inverse.to2DArray()
  }

  /** The first regressor that is constant or a combination of those before it. */
  firstRedundant(): number | undefined {
    const isSingular = (last: number): boolean =>
      invertSymmetric(this.correlations.subMatrix(0, last, 0, last)).isSingular
    const first = firstPassing(this.columns.length, isSingular)
    return first < this.columns.length ? first : undefined
  }

  slopesOf(series: Float64Array): number[] {
    const products = this.columns.map((column) => dot(column, series))
    return this.inverse.map((row, index) => dot(row, products) / this.lengths[index])
  }

  /** Y − Z'θ̂, which still holds the intercept. */
  residualsOf(series: Float64Array): Float64Array {
    const residuals = series.slice()
    this.slopesOf(series).forEach((slope, index) => {
      const regressor = this.regressors[index]
      for (let row = 0; row < residuals.length; row++) residuals[row] -= slope * regressor[row]
    })
    return residuals
  }

  rSquaredOf(series: Float64Array): number {
    const [errors, deviations] = [this.residualsOf(series), series].map(centred)
    return 1 - dot(errors, errors) / dot(deviations, deviations)
  }

  /** The intercept and then the slopes. */
  estimatesOf(series: Float64Array): Estimate[] {
    const residuals = this.residualsOf(series)
    const errors = centred(residuals)
    const slopeWeights = this.inverse.map((row, index) =>
      errors.map(
        (_, period) =>
          sum(row.map((entry, other) => entry * this.columns[other][period])) / this.lengths[index],
      ),
    )
    const means = this.regressors.map(mean)
    const interceptWeights = errors.map(
      (_, period) =>
        1 / series.length - sum(slopeWeights.map((weights, index) => means[index] * weights[period])),
    )
    return [interceptWeights, ...slopeWeights].map((weights) => ({
      value: dot(weights, series),
      standardError: Math.sqrt(sum(weights.map((weight, period) => (weight * errors[period]) ** 2))),
    }))
  }
}
