// The inner part of the statistic of Linton, Post and Whang (2005, section 3, equations 9 to 13):
//
//   W = √T · max_λ min_{z ∈ B(λ)} D(z), where D is the benchmark's integrated distribution function less λ's
//
// The contact set is where |D| ≤ k = c₀·√(ln T / T). B(λ) leaves out every z within 2k of it, so that a dominating
// portfolio can score above 0 even though the curves meet. If that leaves nothing, B(λ) is the whole range.
import { extent } from '../../numeric'
import { extentOf, type Market } from '../model/market'
import type { Peak } from '../model/thresholdInterval'

export const GRID_POINTS = 200
const C0 = 0.3

/** Scores portfolios on an even grid over the returns of the benchmark and of every asset. */
export class InfimumGap {
  private readonly low: number
  private readonly step: number
  private readonly rowWeights: Float64Array
  /** The k above. It is 0 for a bootstrap draw, which takes the minimum over the whole grid. */
  private readonly contactBand: number
  private readonly benchmarkCurve: Float64Array
  private readonly moments = new Float64Array(3 * GRID_POINTS)

  constructor(
    market: Market,
    private readonly order: 2 | 3,
    drawWeights?: Float64Array,
  ) {
    const { benchmark } = market
    const rows = benchmark.length
    const [low, high] = extentOf(market)
    this.low = low
    this.step = (high - low) / (GRID_POINTS - 1) || 1
    this.rowWeights = drawWeights ?? new Float64Array(rows).fill(1)
    this.contactBand = drawWeights ? 0 : C0 * Math.sqrt(Math.log(rows) / rows)
    this.benchmarkCurve = this.curveOf(benchmark)
  }

  /** D on the grid: the benchmark's curve less that of `returns`, both as means over rows. */
  differencesOf(returns: Float64Array): Float64Array {
    const differences = this.curveOf(returns)
    for (let point = 0; point < GRID_POINTS; point++)
      differences[point] = this.benchmarkCurve[point] - differences[point]
    return differences
  }

  /** The minimum of D over B(λ). */
  infimum(differences: Float64Array): Peak {
    const argmin = this.argminOutsideContact(differences, differences)
    const point = argmin >= 0 ? argmin : differences.indexOf(extent(differences)[0])
    return { gap: differences[point], threshold: this.low + point * this.step }
  }

  /** An upper bound on the infimum between two portfolios, if D is monotone between them at each z. */
  upperBoundBetween(from: Float64Array, to: Float64Array): number {
    const argmin = this.argminOutsideContact(from, to)
    if (argmin >= 0) return Math.max(from[argmin], to[argmin])
    const sideOf = (difference: number): number =>
      Math.abs(difference) > this.contactBand ? Math.sign(difference) : 0
    const isSteady = from.every((difference, point) => sideOf(difference) === sideOf(to[point]))
    return extent(from.map((difference, point) => Math.max(difference, to[point])))[isSteady ? 0 : 1]
  }

  /** The grid point with the lowest D among those that stay in B(λ) between two portfolios, or −1 if none. */
  private argminOutsideContact(from: Float64Array, to: Float64Array): number {
    const { contactBand } = this
    const reach = Math.max(0, Math.ceil((2 * contactBand) / this.step) - 1)
    let lowest = -1
    let least = Infinity
    let lastContact = -Infinity
    for (let point = 0, ahead = 0; point < GRID_POINTS; point++) {
      for (; contactBand > 0 && ahead < GRID_POINTS && ahead <= point + reach; ahead++)
        if (
          (from[ahead] <= contactBand || to[ahead] <= contactBand) &&
          (from[ahead] >= -contactBand || to[ahead] >= -contactBand)
        )
          lastContact = ahead
      const difference = from[point] > to[point] ? from[point] : to[point]
      if (lastContact >= point - reach || difference >= least) continue
      least = difference
      lowest = point
    }
    return lowest
  }

  /** The integrated distribution function on the grid. Returns are binned by grid point, which avoids a sort. */
  private curveOf(returns: Float64Array): Float64Array {
    const curve = new Float64Array(GRID_POINTS)
    const { moments, rowWeights, low, step, order } = this
    moments.fill(0)
    for (let row = 0; row < returns.length; row++) {
      const value = returns[row] - low
      const slot = value < 0 ? 0 : 3 * (Math.floor(value / step) + 1)
      if (slot >= moments.length) continue
      moments[slot] += rowWeights[row]
      moments[slot + 1] += rowWeights[row] * value
      moments[slot + 2] += rowWeights[row] * value * value
    }
    let count = 0
    let total = 0
    let squares = 0
    for (let point = 0; point < GRID_POINTS; point++) {
      const z = point * step
      count += moments[3 * point]
      total += moments[3 * point + 1]
      squares += moments[3 * point + 2]
      curve[point] =
        (order === 2 ? z * count - total : (z * z * count - 2 * z * total + squares) / 2) / returns.length
    }
    return curve
  }
}
