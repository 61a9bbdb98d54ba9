// Linton, Post and Whang's functional: the least by which a portfolio's curve lies below the benchmark's.
import { extentOf, type Market } from './market'
import type { Peak } from './stretch'

export const GRID_POINTS = 200
const C0 = 0.3

/** Scores portfolios on an even grid over the returns of the benchmark and of every asset. */
export class LeastLead {
  private readonly low: number
  private readonly step: number
  private readonly weights: Float64Array
  /** Curves closer than this count as touching. A recentred draw has no such band. */
  private readonly band: number
  private readonly benchmarkCurve: Float64Array
  private readonly leads = new Float64Array(GRID_POINTS)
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
    this.weights = drawWeights ?? new Float64Array(rows).fill(1)
    this.band = drawWeights ? -1 : C0 * Math.sqrt(Math.log(rows) / rows)
    this.benchmarkCurve = this.curveOf(benchmark, new Float64Array(GRID_POINTS))
  }

  /** The least lead, as a mean over rows, away from where the curves touch. If they touch everywhere, over all z. */
  of(returns: Float64Array): Peak {
    const { leads, band, step } = this
    this.curveOf(returns, leads)
    for (let point = 0; point < GRID_POINTS; point++) leads[point] = this.benchmarkCurve[point] - leads[point]
    const reach = Math.ceil((2 * band) / step) - 1
    let least = -1
    let leastOfAll = 0
    let touched = -Infinity
    for (let point = 0, ahead = 0; point < GRID_POINTS; point++) {
      for (; ahead < GRID_POINTS && ahead <= point + reach; ahead++)
        if (Math.abs(leads[ahead]) <= band) touched = ahead
      if (leads[point] < leads[leastOfAll]) leastOfAll = point
      if (touched < point - Math.max(0, reach) && (least < 0 || leads[point] < leads[least])) least = point
    }
    const point = least < 0 ? leastOfAll : least
    return { gap: leads[point], threshold: this.low + point * step }
  }

  /** Each return is filed under the first point above it, so nothing is sorted. */
  private curveOf(returns: Float64Array, curve: Float64Array): Float64Array {
    const { moments, weights, low, step, order } = this
    moments.fill(0)
    for (let row = 0; row < returns.length; row++) {
      const value = returns[row] - low
      const slot = value < 0 ? 0 : 3 * (Math.floor(value / step) + 1)
      if (slot >= moments.length) continue
      moments[slot] += weights[row]
      moments[slot + 1] += weights[row] * value
      moments[slot + 2] += weights[row] * value * value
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
