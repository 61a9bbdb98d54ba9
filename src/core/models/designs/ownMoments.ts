import type { Highs } from 'highs'
import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { InputError } from '../../errors'
import { centred, dot, extent, mean, standardDeviation, weightedSum } from '../../numeric'
import { leastRisk, type LeastRisk } from '../../portfolio/minimumRisk/leastRisk'
import { limitOf, longOnly, narrowed } from '../../portfolio/model/region'

/** A normal population like the user's assets, and the portfolio to test in it. */
export interface OwnMoments {
  means: number[]
  /** The covariance matrix is this times its transpose. */
  root: number[][]
  weights: number[]
  /** Whether the portfolio lies on the long-only mean-variance frontier. */
  isEfficient: boolean
}

const TERNARY_STEPS = 30

export function ownMomentsOf(
  highs: Highs,
  assets: Float64Array[],
  portfolio: 'tangency' | 'equal',
): OwnMoments {
  const means = assets.map(mean)
  const population = { means, root: covarianceRoot(assets) }
  const safestAbove = (floor: number): LeastRisk => {
    const region = narrowed(longOnly(assets.length), limitOf(means, floor))
    return leastRisk(highs, { assets, region }, { objective: 'variance' }, 1)
  }
  if (portfolio === 'tangency')
    return { ...population, weights: tangency(means, safestAbove), isEfficient: true }
  const weights = assets.map(() => 1 / assets.length)
  const variance = standardDeviation(weightedSum(assets, weights)) ** 2
  return { ...population, weights, isEfficient: safestAbove(mean(means)).risk > variance * (1 - 1e-6) }
}

function covarianceRoot(assets: readonly Float64Array[]): number[][] {
  const deviations = assets.map(centred)
  const covariances = deviations.map((one) => deviations.map((other) => dot(one, other) / (one.length - 1)))
  const root = new CholeskyDecomposition(new Matrix(covariances)).lowerTriangularMatrix.to2DArray()
  if (root.every((row, asset) => row[asset] ** 2 > 1e-10 * covariances[asset][asset])) return root
  throw new InputError(
    'One of the assets is a combination of the others, or there are more assets than rows. Choose fewer (assets), or a longer period.',
  )
}

/** The Sharpe ratio has a single peak along the frontier, so a ternary search finds it. */
function tangency(means: readonly number[], safestAbove: (floor: number) => LeastRisk): number[] {
  const highest = extent(means)[1]
  if (highest <= 0) {
    throw new InputError(
      'No asset has a mean above 0, so there is no tangency mix. Choose other assets or another period, or the design with equal weights.',
    )
  }
  const ratioAt = (floor: number): number => {
    const point = safestAbove(floor)
    return point.mean / Math.sqrt(point.risk)
  }
  let [low, high] = [safestAbove(0).mean, highest]
  for (let step = 0; step < TERNARY_STEPS; step++) {
    const third = (high - low) / 3
    if (ratioAt(low + third) < ratioAt(high - third)) low += third
    else high -= third
  }
  return safestAbove(low).weights
}
