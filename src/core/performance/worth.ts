// Worth is A's certainty equivalent less B's, as a function of risk aversion γ. With Δ = P·(θ_A − θ_B) (see
// powerUtility.ts), its uniform confidence band is
//
//   exp(P·θ_B)·(exp(Δ ± q·σ) − 1),
//
// where σ(γ) is the bootstrap standard error of Δ, and q the 1 − α quantile of max_γ |Δ* − Δ|/σ. The idea of a band
// that holds for a whole set of utility functions is from Kaplan (2023).
import { sortSeries } from '../dominance/pooled'
import { standardDeviation } from '../numeric'
import { utilitiesOf, type Contrast, type Investments } from './bootstrapErrors'
import { toPercent } from './powerUtility'
import { CURVE_RISK_AVERSIONS } from './riskAversion'

/** A deviation below this is rounding error. */
export const LEAST_DEVIATION = 1e-13

/** In percent a year. The band from `low` to `high` holds for all the risk aversions at once. */
export interface Worth {
  riskAversion: number[]
  gain: number[]
  low: number[]
  high: number[]
  /** At the result's own risk aversion, which need not be on the curve. */
  chosen: { gain: number; low: number; high: number }
}

/** The first investment less the second, if there is one, at each γ of the curve and last at the `chosen` γ. */
export const worthContrasts = ({ investments }: Investments, chosen: number): Contrast[] =>
  [...CURVE_RISK_AVERSIONS, chosen].map((riskAversion) => ({
    a: 0,
    b: investments.length > 1 ? 1 : undefined,
    riskAversion,
  }))

/** The critical value q: in all but α of the draws, every one of these errors lies within q standard errors of 0. */
export function bandFactor(errors: readonly Float64Array[], alpha: number): number {
  const largest = new Float64Array(errors[0].length)
  for (const drawn of errors) {
    const deviation = standardDeviation(drawn)
    if (deviation < LEAST_DEVIATION) continue
    for (let draw = 0; draw < drawn.length; draw++)
      largest[draw] = Math.max(largest[draw], Math.abs(drawn[draw]) / deviation)
  }
  const rank = Math.ceil((1 - alpha) * (largest.length + 1) - 1e-9)
  return sortSeries(largest).values[Math.min(rank, largest.length) - 1]
}

/** `errors` holds the bootstrap errors of the `worthContrasts`. */
export function worthOf(
  pair: Investments,
  errors: readonly Float64Array[],
  chosen: number,
  alpha: number,
): Worth {
  const utilities = utilitiesOf(pair)
  const factor = bandFactor(errors.slice(0, -1), alpha)
  const points = worthContrasts(pair, chosen).map(({ riskAversion }, index) => {
    const [ofA, ofB = 0] = utilities.map(
      (utility, side) => pair.investments[side].periodsPerYear * utility.sureLogReturn(riskAversion),
    )
    // Series with equal means differ by rounding error at γ = 0. The floor keeps that from looking significant.
    const margin = Math.max(LEAST_DEVIATION, factor * standardDeviation(errors[index]))
    const [gain, low, high] = [0, -margin, margin].map(
      (error) => Math.exp(ofB) * toPercent(ofA - ofB + error),
    )
    return { gain, low, high }
  })
  const curve = points.slice(0, -1)
  return {
    riskAversion: [...CURVE_RISK_AVERSIONS],
    gain: curve.map(({ gain }) => gain),
    low: curve.map(({ low }) => low),
    high: curve.map(({ high }) => high),
    chosen: points[curve.length],
  }
}
