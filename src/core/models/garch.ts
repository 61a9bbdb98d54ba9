// The standard ARMA(1,1)-GARCH(1,1) model. Plain GARCH(1,1) has ar = ma = 0.
//
//   r_t − mean = ar·(r_(t−1) − mean) + ma·e_(t−1) + e_t
//   h_t = omega + alpha·e²_(t−1) + beta·h_(t−1)
//
// h_t is the conditional variance of e_t, and e_t/√h_t is the standardised shock. The Gaussian log-likelihood is
// −½ Σ (ln h_t + e²_t/h_t), apart from a constant.
import { Matrix } from 'ml-matrix'

export const GARCH_PARAMETERS = ['omega', 'alpha', 'beta', 'mean', 'ar', 'ma'] as const
export type GarchParameter = (typeof GARCH_PARAMETERS)[number]

export type Garch = Record<GarchParameter, number> & {
  /** h_1. The return before the first row is taken to equal the mean. */
  firstVariance: number
}

export function standardise(
  returns: Float64Array,
  model: Garch,
): { shocks: Float64Array; leastVariance: number } {
  const { omega, alpha, beta, mean, ar, ma } = model
  let variance = model.firstVariance
  let leastVariance = variance
  let expected = mean
  const shocks = returns.map((value) => {
    const error = value - expected
    const shock = error / Math.sqrt(variance)
    leastVariance = Math.min(leastVariance, variance)
    expected = mean + ar * (value - mean) + ma * error
    variance = omega + alpha * error * error + beta * variance
    return shock
  })
  return { shocks, leastVariance }
}

/** The returns that these standardised shocks make: the reverse of `standardise`. */
export function rebuild(shocks: Float64Array, model: Garch): Float64Array {
  const { omega, alpha, beta, mean, ar, ma } = model
  let variance = model.firstVariance
  let expected = mean
  return shocks.map((shock) => {
    const error = shock * Math.sqrt(variance)
    const value = expected + error
    expected = mean + ar * (value - mean) + ma * error
    variance = omega + alpha * error * error + beta * variance
    return value
  })
}

export interface GarchScore {
  /** Gaussian, without its constant. */
  logLikelihood: number
  gradient: number[]
  information: Matrix
  /** The sum of the outer products of the rows' scores. It is 0 unless asked for. */
  outerProduct: Matrix
}

/** The log-likelihood, with its gradient and expected information in the first `count` of `GARCH_PARAMETERS`. */
export function scoreGarch(
  returns: Float64Array,
  model: Garch,
  count: number,
  wantsOuterProduct = false,
): GarchScore {
  const { omega, alpha, beta, mean, ar, ma } = model
  const [ofVariance, ofError, rowScore, gradient] = [0, 0, 0, 0].map(
    () => new Float64Array(GARCH_PARAMETERS.length),
  )
  const [information, outerProduct] = [0, 0].map(() => new Float64Array(count * count))
  let variance = model.firstVariance
  let expected = mean
  let deviance = 0
  ofError[3] = -1
  for (let row = 0; row < returns.length; row++) {
    const error = returns[row] - expected
    const precision = 1 / variance
    const squaredShock = error * error * precision
    deviance += Math.log(variance) + squaredShock
    for (let i = 0; i < count; i++) {
      const byVariance = 0.5 * ofVariance[i] * precision
      const byError = ofError[i] * precision
      gradient[i] += rowScore[i] = (squaredShock - 1) * byVariance - error * byError
      for (let j = 0; j <= i; j++)
        information[i * count + j] += byVariance * precision * ofVariance[j] + byError * ofError[j]
      if (wantsOuterProduct)
        for (let j = 0; j <= i; j++) outerProduct[i * count + j] += rowScore[i] * rowScore[j]
    }
    for (let i = 0; i < count; i++) ofVariance[i] = beta * ofVariance[i] + 2 * alpha * error * ofError[i]
    ofVariance[0] += 1
    ofVariance[1] += error * error
    ofVariance[2] += variance
    ofError[3] = ar - 1 - ma * ofError[3]
    ofError[4] = mean - returns[row] - ma * ofError[4]
    ofError[5] = -error - ma * ofError[5]
    expected = mean + ar * (returns[row] - mean) + ma * error
    variance = omega + alpha * error * error + beta * variance
  }
  return {
    logLikelihood: -deviance / 2,
    gradient: Array.from(gradient.subarray(0, count)),
    information: symmetric(information, count),
    outerProduct: symmetric(outerProduct, count),
  }
}

function symmetric(lowerHalf: Float64Array, size: number): Matrix {
  const matrix = new Matrix(size, size)
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) matrix.set(i, j, lowerHalf[i * size + j]).set(j, i, lowerHalf[i * size + j])
  return matrix
}
