// Linton, Post and Whang's functional: the least by which a portfolio's curve lies below the benchmark's.
import { extent } from '../../numeric'
import { extentOf, type Market } from '../model/market'
import type { Peak } from '../model/thresholdInterval'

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
    this.band = drawWeights ? 0 : C0 * Math.sqrt(Math.log(rows) / rows)
    this.benchmarkCurve = this.curveOf(benchmark)
  }

  /** The benchmark's curve less that of the returns, as means over rows. */
  leadsOf(returns: Float64Array): Float64Array {
    const leads = this.curveOf(returns)
    for (let point = 0; point < GRID_POINTS; point++) leads[point] = this.benchmarkCurve[point] - leads[point]
    return leads
  }

  /** The least lead away from where the curves touch. If they touch everywhere, the least of all. */
  least(leads: Float64Array): Peak {
    const apart = this.lowestApart(leads, leads)
    const point = apart >= 0 ? apart : leads.indexOf(extent(leads)[0])
    return { gap: leads[point], threshold: this.low + point * this.step }
  }

  /** The most that it can be between two portfolios so near that each lead moves steadily from one to the other. */
  mostBetween(from: Float64Array, to: Float64Array): number {
    const apart = this.lowestApart(from, to)
    if (apart >= 0) return Math.max(from[apart], to[apart])
    const sideOf = (lead: number): number => (Math.abs(lead) > this.band ? Math.sign(lead) : 0)
    const isSteady = from.every((lead, point) => sideOf(lead) === sideOf(to[point]))
    return extent(from.map((lead, point) => Math.max(lead, to[point])))[isSteady ? 0 : 1]
  }

  /** Of the points that stay clear of every touch on the way from one to the other, the lowest. −1 if none does. */
  private lowestApart(from: Float64Array, to: Float64Array): number {
    const { band } = this
    const reach = Math.max(0, Math.ceil((2 * band) / this.step) - 1)
    let lowest = -1
    let least = Infinity
    let touched = -Infinity
    for (let point = 0, ahead = 0; point < GRID_POINTS; point++) {
      for (; band > 0 && ahead < GRID_POINTS && ahead <= point + reach; ahead++)
        if ((from[ahead] <= band || to[ahead] <= band) && (from[ahead] >= -band || to[ahead] >= -band))
          touched = ahead
      const lead = from[point] > to[point] ? from[point] : to[point]
      if (touched >= point - reach || lead >= least) continue
      least = lead
      lowest = point
    }
    return lowest
  }

  /** Each return is filed under the first point above it, so nothing is sorted. */
  private curveOf(returns: Float64Array): Float64Array {
    const curve = new Float64Array(GRID_POINTS)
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
