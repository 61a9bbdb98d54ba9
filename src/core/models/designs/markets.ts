// Designs for the efficiency and admissibility tests, in which a portfolio is compared with all mixes of some assets.
import { isBehavioural } from '../../dominance/criteria'
import { range, weightedSum } from '../../numeric'
import { standardNormal } from '../../resampling/random'
import { rebuild } from '../garch'
import type { DesignName } from './catalogue'
import {
  correlatedNormals,
  failingAtFirstTwo,
  holdingFromSecond,
  normals,
  BURN_IN,
  type Design,
  type Scenario,
  type Truth,
} from './scenario'

const PORTFOLIO = 'The portfolio'
const assetNames = (count: number): string[] => range(count).map((index) => `Asset ${index + 1}`)

const named = (assets: readonly Float64Array[], weights: readonly number[]) => ({
  ...Object.fromEntries(assetNames(assets.length).map((name, index) => [name, assets[index]])),
  [PORTFOLIO]: weightedSum(assets, weights),
})

/**
 * The VAR(1) of Scaillet and Topaloglou (2008), section 5.2. Their vec B is read by rows, since only that gives the
 * means that they report.
 */
function autoregression(secondVariance: number, firstWeight: number): Scenario['generate'] {
  return (rows, random) => {
    const assets = [new Float64Array(rows), new Float64Array(rows)]
    let [first, second] = [0.5, 0]
    for (let row = -BURN_IN; row < rows; row++) {
      ;[first, second] = [
        0.05 + 0.9 * first + 0.1 * second + Math.sqrt(0.1) * standardNormal(random),
        0.05 - 0.1 * first - 0.9 * second + Math.sqrt(secondVariance) * standardNormal(random),
      ]
      if (row >= 0) [assets[0][row], assets[1][row]] = [first, second]
    }
    return named(assets, [firstWeight, 1 - firstWeight])
  }
}

/** The curves of Asset 1 and of a less volatile mix cross at 0.045 or below, so the range starts above that. */
const varEqual: Design = ({ criterion, firstWeight }) => ({
  generate: autoregression(0.1, firstWeight),
  efficiency: {
    benchmark: PORTFOLIO,
    assets: assetNames(2),
    range: [0.05, null],
    truth: firstWeight < 1 ? failingAtFirstTwo(criterion) : criterion === 1 ? 'true' : 'unknown',
  },
})

/**
 * The paper treats this as a null, but a less volatile mix beats Asset 1 in the far left tail, by a gap of 0.016 at
 * order 2.
 */
const varUnequal: Design = ({ criterion, firstWeight }) => ({
  generate: autoregression(0.2, firstWeight),
  efficiency: {
    benchmark: PORTFOLIO,
    assets: assetNames(2),
    truth:
      firstWeight < 1
        ? failingAtFirstTwo(criterion)
        : holdingFromSecond(criterion, criterion === 2 ? 'nearly' : 'unknown'),
  },
})

type Volatility = [omega: number, alpha: number, beta: number]

/** Arvanitis and Topaloglou (2015), section 3.1. */
function garchSystem(
  volatilities: readonly Volatility[],
  scales: { gains: number; losses: number },
  tested: number,
  truth: Truth,
): Scenario {
  const assets = assetNames(4)
  return {
    generate(rows, random) {
      const shocks = normals(rows + BURN_IN, random)
      const plain = volatilities.map(([omega, alpha, beta]) =>
        rebuild(shocks, { omega, alpha, beta, mean: 0, ar: 0, ma: 0, firstVariance: omega }).slice(BURN_IN),
      )
      const skewed = plain[2].map((value) => value * (value > 0 ? scales.gains : scales.losses))
      return Object.fromEntries([...plain, skewed].map((returns, index) => [assets[index], returns]))
    },
    efficiency: {
      benchmark: assets[tested],
      assets,
      groups: [assets.slice(0, 2), [assets[2]], [assets[3]]],
      truth,
    },
  }
}

// prettier-ignore
const garchEfficient: Design = ({ criterion }) =>
  garchSystem(
    [[0.5, 0.4, 0.5], [0.5, 0.45, 0.45], [0.5, 0.5, 0.4]],
    { gains: 1.5, losses: 0.5 },
    3,
    isBehavioural(criterion) ? 'true' : 'unknown',
  )

// prettier-ignore
const garchInefficient: Design = () =>
  garchSystem([[0.5, 0.3, 0.3], [0.5, 0.4, 0.4], [0.8, 0.45, 0.45]], { gains: 2, losses: 0.2 }, 2, 'false')

/** Among normals, a portfolio on the mean-variance frontier is best for some risk-averse investor. */
const boundaryMix: Design = () => ({
  generate(rows, random) {
    const [first, second] = correlatedNormals(rows, random, 0.75)
    return named(
      [first.map((shock) => 0.7 + 4 * shock), second.map((shock) => 0.83 + 8.3 * shock)],
      [0.5, 0.5],
    )
  },
  admissibility: { benchmark: PORTFOLIO, assets: assetNames(2), truth: 'true' },
})

/** Linton, Post and Whang (2005), section 7. */
const ownMoments: Design = ({ moments }) => {
  if (!moments) throw new Error('The design was given no moments')
  const { means, root, weights, isEfficient } = moments
  return {
    generate(rows, random) {
      const shocks = means.map(() => normals(rows, random))
      const assets = means.map((mean, asset) => weightedSum(shocks, root[asset]).map((value) => mean + value))
      return named(assets, weights)
    },
    admissibility: {
      benchmark: PORTFOLIO,
      assets: assetNames(means.length),
      truth: isEfficient ? 'true' : 'false',
    },
  }
}

export const MARKET_DESIGNS = {
  varEqual,
  varUnequal,
  garchEfficient,
  garchInefficient,
  boundaryMix,
  ownTangency: ownMoments,
  ownEqual: ownMoments,
} satisfies Partial<Record<DesignName, Design>>
