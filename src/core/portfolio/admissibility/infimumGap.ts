// Linton, Post and Whang's functional: the least by which a portfolio's curve lies below the benchmark's.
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
  /** Curves closer than this count as touching. A recentred draw has no such band. */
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

  /** The benchmark's curve less that of the returns, as means over rows. */
  differencesOf(returns: Float64Array): Float64Array {
    const differences = this.curveOf(returns)
    for (let point = 0; point < GRID_POINTS; point++)
      differences[point] = this.benchmarkCurve[point] - differences[point]
    return differences
  }

  /** The least lead away from where the curves touch. If they touch everywhere, the least of all. */
  infimum(differences: Float64Array): Peak {
    const argmin = this.argminOutsideContact(differences, differences)
    const point = argmin >= 0 ? argmin : differences.indexOf(extent(differences)[0])
    return { gap: differences[point], threshold: this.low + point * this.step }
  }

  /** The most that it can be between two portfolios so near that each lead moves steadily from one to the other. */
  upperBoundBetween(from: Float64Array, to: Float64Array): number {
    const argmin = this.argminOutsideContact(from, to)
    if (argmin >= 0) return Math.max(from[argmin], to[argmin])
    const sideOf = (difference: number): number =>
      Math.abs(difference) > this.contactBand ? Math.sign(difference) : 0
    const isSteady = from.every((difference, point) => sideOf(difference) === sideOf(to[point]))
    return extent(from.map((difference, point) => Math.max(difference, to[point])))[isSteady ? 0 : 1]
  }

  /** Of the points that stay clear of every touch on the way from one to the other, the lowest. −1 if none does. */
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

  /** Each return is filed under the first point above it, so nothing is sorted. */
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
