// Three textbook tests on one series, each with a chi-square p-value.
//
//   Jarque–Bera, of normality             T/6·(skewness² + excess kurtosis²/4), with 2 degrees of freedom
//   Ljung–Box, of no autocorrelation      T(T + 2) Σ_(k ≤ m) ρ̂_k²/(T − k), with m
//   Engle's ARCH-LM, of no clustering     (T − m)·R² of the squared deviations on their m lags, with m
import { centred, dot, mean, range, sum } from '../numeric'
import { Regression } from './leastSquares'

/** Both are even, because `chiSquareTail` has a closed form only for even degrees of freedom. */
const MOST_LAGS = { ljungBox: 10, arch: 6 }

export interface Diagnostic {
  statistic: number
  pValue: number
}

export interface LagTest extends Diagnostic {
  lags: number
}

/** The chance that a chi-square with an even number of degrees exceeds the statistic: a Poisson sum. */
export function chiSquareTail(statistic: number, evenDegrees: number): number {
  let term = Math.exp(-statistic / 2)
  return sum(range(evenDegrees / 2).map((count) => (term *= count === 0 ? 1 : statistic / 2 / count)))
}

/** From moments with the divisor T. */
export function shapeOf(returns: Float64Array): {
  skewness: number
  excessKurtosis: number
  jarqueBera: Diagnostic
} {
  const deviations = centred(returns)
  const [second, third, fourth] = [2, 3, 4].map((power) => mean(deviations.map((value) => value ** power)))
  const [skewness, excessKurtosis] = [third / second ** 1.5, fourth / second ** 2 - 3]
  const statistic = (returns.length / 6) * (skewness ** 2 + excessKurtosis ** 2 / 4)
  return { skewness, excessKurtosis, jarqueBera: { statistic, pValue: chiSquareTail(statistic, 2) } }
}

export function autocorrelation(returns: Float64Array, lag: number): number {
  const deviations = centred(returns)
  return dot(deviations.subarray(lag), deviations.subarray(0, -lag)) / dot(deviations, deviations)
}

/** An even number of lags, at most a fifth of the rows. */
const lagsFor = ({ length }: Float64Array, most: number): number =>
  Math.min(most, 2 * Math.floor(length / 10))

export function ljungBox(returns: Float64Array): LagTest {
  const [rows, lags] = [returns.length, lagsFor(returns, MOST_LAGS.ljungBox)]
  const terms = range(lags).map((before) => autocorrelation(returns, before + 1) ** 2 / (rows - before - 1))
  const statistic = rows * (rows + 2) * sum(terms)
  return { statistic, lags, pValue: chiSquareTail(statistic, lags) }
}

export function archLm(returns: Float64Array): LagTest {
  const lags = lagsFor(returns, MOST_LAGS.arch)
  const squares = centred(returns).map((value) => value * value)
  const current = squares.subarray(lags)
  const isFlat = current.every((value) => Math.abs(value - current[0]) <= 1e-9 * current[0])
  const statistic = isFlat
    ? 0
    : current.length * new Regression(laggedCopies(squares, lags)).rSquaredOf(current)
  return { statistic, lags, pValue: chiSquareTail(statistic, lags) }
}

/** The series 1 to `lags` rows earlier, for each row from `lags` on. */
export const laggedCopies = (series: Float64Array, lags: number): Float64Array[] =>
  range(lags).map((before) => series.subarray(lags - before - 1, series.length - before - 1))
