// Fits the model of garch.ts by Gaussian quasi-maximum likelihood, with Fisher scoring from several starts. The
// covariance of the estimates is the usual sandwich I⁻¹·J·I⁻¹, with I the information and J the sum of the outer
// products of the rows' scores. It holds for shocks that are not normal.
import { Matrix } from 'ml-matrix'
import { indexOfMax, mean, range, standardDeviation } from '../numeric'
import { GARCH_PARAMETERS, scoreGarch, standardise, type Garch, type GarchParameter } from './garch'
import type { Estimate } from './leastSquares'
import { maximiseLikelihood, type Box, type Scored } from './scoring'
import { invertSymmetric } from './symmetric'

/** The most that alpha + beta may be, which keeps the variance finite. */
export const MOST_PERSISTENCE = 0.9999
const MOST_ARMA = 0.999
/**
 * A share of the sample's variance. A fit whose variance falls below it is degenerate: on a run of equal returns the
 * likelihood has no maximum.
 */
const COLLAPSED_VARIANCE = 1e-5

/**
 * Bounds on the parameters, for returns scaled to mean 0 and variance 1. The search replaces beta by
 * beta / (MOST_PERSISTENCE − alpha), which turns the limit on alpha + beta into a simple bound.
 */
const BOX: Box = [
  [1e-9, 100],
  [0, MOST_PERSISTENCE - 1e-6],
  [0, 1],
  [-10, 10],
  [-MOST_ARMA, MOST_ARMA],
  [-MOST_ARMA, MOST_ARMA],
]
const STARTS = [
  [0.02, 0.06, 0.98, 0],
  [0.15, 0.15, 0.8, 0],
  [0.7, 0.2, 0.1, 0],
]
const ARMA_STARTS = [
  [0, 0],
  [0.7, -0.6],
]

export interface GarchFit {
  model: Garch
  hasArma: boolean
  converged: boolean
  shocks: Float64Array
}

/** `near` is a fit to similar data. If given, the search starts from it alone. */
export function fitGarch(returns: Float64Array, hasArma: boolean, near?: Garch): GarchFit {
  const [centre, spread] = [mean(returns), standardDeviation(returns) || 1]
  const scaled = returns.map((value) => (value - centre) / spread)
  const count = parameterCount(hasArma)
  const fixedStarts = hasArma
    ? STARTS.flatMap((start) => ARMA_STARTS.map((arma) => [...start, ...arma]))
    : STARTS
  const starts = near ? [pointOf(rescaled(near, -centre / spread, 1 / spread)).slice(0, count)] : fixedStarts
  const maxima = starts.map((start) => maximiseLikelihood((point) => scoreAt(scaled, point), start, BOX))
  const best = maxima[indexOfMax(maxima.map(({ logLikelihood }) => logLikelihood))]
  const model = rescaled(modelAt(best.point), centre, spread)
  const { shocks, leastVariance } = standardise(returns, model)
  return {
    model,
    hasArma,
    shocks,
    converged: best.converged && leastVariance > COLLAPSED_VARIANCE * spread ** 2,
  }
}

export const parameterCount = (hasArma: boolean): number => (hasArma ? 6 : 4)

const modelAt = ([omega, alpha, share, centre, ar = 0, ma = 0]: readonly number[]): Garch => ({
  omega,
  alpha,
  beta: share * (MOST_PERSISTENCE - alpha),
  mean: centre,
  ar,
  ma,
  firstVariance: 1,
})

const pointOf = (model: Garch): number[] =>
  GARCH_PARAMETERS.map((name) =>
    name === 'beta' ? model.beta / (MOST_PERSISTENCE - model.alpha) : model[name],
  )

/** The model of `shift + factor · return`. */
const rescaled = (model: Garch, shift: number, factor: number): Garch => ({
  ...model,
  omega: model.omega * factor ** 2,
  mean: shift + model.mean * factor,
  firstVariance: model.firstVariance * factor ** 2,
})

function scoreAt(returns: Float64Array, point: readonly number[]): Scored {
  const { logLikelihood, gradient, information } = scoreGarch(returns, modelAt(point), point.length)
  const chain = Matrix.eye(point.length)
    .set(1, 2, -point[2])
    .set(2, 2, MOST_PERSISTENCE - point[1])
  return {
    logLikelihood,
    gradient: chain.mmul(Matrix.columnVector(gradient)).to1DArray(),
    information: chain.mmul(information).mmul(chain.transpose()),
  }
}

export type GarchEstimates = Partial<Record<GarchParameter, Estimate>>

/** A parameter at its limit has no standard error. Nor has beta when alpha is 0, since it is then not identified. */
export function garchEstimates(returns: Float64Array, { model, hasArma }: GarchFit): GarchEstimates {
  const count = parameterCount(hasArma)
  const { information, outerProduct } = scoreGarch(returns, model, count, true)
  const isFixed: Partial<Record<GarchParameter, boolean>> = {
    alpha: model.alpha === 0,
    beta: model.alpha === 0 || model.beta === 0,
    ar: Math.abs(model.ar) === MOST_ARMA,
    ma: Math.abs(model.ma) === MOST_ARMA,
  }
  const free = range(count).filter((index) => !isFixed[GARCH_PARAMETERS[index]])
  const scale = Matrix.diag(free.map((index) => (information.get(index, index) || 1) ** -0.5))
  const { inverse, isSingular } = invertSymmetric(scale.mmul(information.selection(free, free)).mmul(scale))
  const bread = isSingular ? undefined : scale.mmul(inverse).mmul(scale)
  const variances = bread?.mmul(outerProduct.selection(free, free)).mmul(bread).diag() ?? []
  return Object.fromEntries(
    GARCH_PARAMETERS.slice(0, count).map((name, index) => {
      const variance = variances[free.indexOf(index)]
      return [name, { value: model[name], standardError: variance > 0 ? Math.sqrt(variance) : null }]
    }),
  )
}
