// The total of a concave, piecewise linear utility over the rows of a portfolio, as its weights move.
import { extent, GOLDEN_SHARE } from '../../numeric'
import { QUARTERS } from './investors'

/**
 * Each row's return is shifted by up to this share of the largest return. Otherwise many rows can lie on a kink at
 * once, as all do for cash, and the simplex method stalls. It moves a maximum by less than rounding in the data does.
 */
const SHIFT = 1e-12
/** A row whose return moves by less than this share of the largest return, for a unit step, stays as it is. */
const LEAST_RATE = 1e-11

export class KinkedUtility {
  /** The slope of the total in each weight. */
  readonly gradient: Float64Array
  readonly scale: number
  readonly rows: number
  private readonly returns: Float64Array
  private readonly rates: Float64Array
  /** For each row, how many kinks lie below it. A row on a kink may count on either side. */
  private readonly pieces: Uint8Array
  /** The marginal utility with which each row is in the gradient. */
  private readonly marginals: Float64Array
  private readonly isHeld: Uint8Array
  /** The step at which each row meets its next kink. */
  private readonly steps: Float64Array
  private readonly queue: Int32Array
  /** The kinks, between −∞ and ∞, so that piece p runs from entry p to entry p + 1. */
  private readonly ends = new Float64Array(QUARTERS + 2)
  private readonly slopes = new Float64Array(QUARTERS + 1)
  private readonly intercepts = new Float64Array(QUARTERS + 1)

  constructor(private readonly assets: readonly Float64Array[]) {
    const rows = (this.rows = assets[0].length)
    this.scale = Math.max(...assets.flatMap(extent).map(Math.abs)) || 1
    this.gradient = new Float64Array(assets.length)
    ;[this.returns, this.rates, this.marginals, this.steps] = [0, 1, 2, 3].map(() => new Float64Array(rows))
    ;[this.pieces, this.isHeld] = [0, 1].map(() => new Uint8Array(rows))
    this.queue = new Int32Array(rows)
  }

  /** Starts afresh from these weights, with no row held on a kink. `setKinks` must follow. */
  placeAt(weights: Float64Array): void {
    const { returns, assets, rows } = this
    for (let row = 0; row < rows; row++) returns[row] = SHIFT * this.scale * ((row * GOLDEN_SHARE) % 1)
    weights.forEach((weight, asset) => {
      if (weight !== 0) for (let row = 0; row < rows; row++) returns[row] += weight * assets[asset][row]
    })
    for (const values of [this.isHeld, this.marginals, this.gradient]) values.fill(0)
  }

  /** The slope is 1 below all the kinks, which rise, and falls by a quarter at each. */
  setKinks(kinks: readonly number[]): void {
    const { ends, slopes, intercepts, returns, rows } = this
    let pieces = 0
    ends[0] = -Infinity
    slopes[0] = 1
    kinks.forEach((kink, quarter) => {
      if (kink > ends[pieces]) ends[++pieces] = kink
      slopes[pieces] = 1 - (quarter + 1) / QUARTERS
    })
    ends[pieces + 1] = Infinity
    intercepts[pieces] = 0
    for (let piece = pieces; piece > 0; piece--)
      intercepts[piece - 1] = intercepts[piece] - (slopes[piece - 1] - slopes[piece]) * ends[piece]
    for (let row = 0; row < rows; row++) {
      let piece = 0
      for (let kink = 1; kink <= pieces; kink++) piece += Number(returns[row] > ends[kink])
      this.putIn(row, piece)
    }
  }

  mean(): number {
    const { returns, marginals, intercepts, pieces, rows } = this
    let total = 0
    for (let row = 0; row < rows; row++) total += marginals[row] * returns[row] + intercepts[pieces[row]]
    return total / rows
  }

  /** mean min(return − knot, 0) */
  meanBelow(knot: number): number {
    const { returns, rows } = this
    let total = 0
    for (let row = 0; row < rows; row++) total += returns[row] - knot - Math.abs(returns[row] - knot)
    return total / (2 * rows)
  }

  /** How much marginal utility falls if a held row rises. Such a row counts below its kink. */
  dropAbove(row: number): number {
    const piece = this.pieces[row]
    return this.returns[row] === this.ends[piece + 1] ? this.slopes[piece] - this.slopes[piece + 1] : 0
  }

  release(row: number): void {
    this.isHeld[row] = 0
  }

  /**
   * Moves along `sign` × `direction`, past as many kinks as leave the total rising, but no further than `longest`.
   * `slope` is the total's at the start, and `moving` lists the weights that change.
   * Returns the step, and the row that it left held on a kink, or −1.
   */
  climb(
    direction: Float64Array,
    moving: readonly number[],
    { sign, slope, longest, length }: { sign: number; slope: number; longest: number; length: number },
  ): { step: number; row: number } {
    const { rates, returns, pieces, slopes, steps, queue, rows, isHeld } = this
    rates.fill(0)
    for (const asset of moving) {
      const [column, weight] = [this.assets[asset], sign * direction[asset]]
      for (let row = 0; row < rows; row++) rates[row] += weight * column[row]
    }
    const leastRate = LEAST_RATE * this.scale * length
    let queued = 0
    for (let row = 0; row < rows; row++) {
      if (isHeld[row]) rates[row] = 0
      else if (Math.abs(rates[row]) > leastRate && this.setStep(row) < longest) queue[queued++] = row
    }
    for (let at = (queued >> 1) - 1; at >= 0; at--) this.siftDown(at, queued)

    let [step, stop, left] = [longest, -1, slope]
    while (queued > 0 && steps[queue[0]] < longest) {
      const row = queue[0]
      const next = pieces[row] + (rates[row] > 0 ? 1 : -1)
      left -= (slopes[pieces[row]] - slopes[next]) * rates[row]
      if (left <= leastRate) {
        step = Math.max(0, steps[row])
        stop = row
        this.putIn(row, Math.min(pieces[row], next))
        break
      }
      this.putIn(row, next)
      this.setStep(row)
      this.siftDown(0, queued)
    }
    for (let row = 0; row < rows; row++) returns[row] += step * rates[row]
    if (stop >= 0) {
      returns[stop] = this.ends[pieces[stop] + 1]
      isHeld[stop] = 1
    }
    return { step, row: stop }
  }

  private setStep(row: number): number {
    const rate = this.rates[row]
    return (this.steps[row] = (this.ends[this.pieces[row] + Number(rate > 0)] - this.returns[row]) / rate)
  }

  private putIn(row: number, piece: number): void {
    const { assets, gradient } = this
    const change = this.slopes[piece] - this.marginals[row]
    this.pieces[row] = piece
    if (change === 0) return
    this.marginals[row] = this.slopes[piece]
    for (let asset = 0; asset < assets.length; asset++) gradient[asset] += change * assets[asset][row]
  }

  /** Keeps the first `count` of the queue a binary heap, with the shortest step on top. */
  private siftDown(from: number, count: number): void {
    const { queue, steps } = this
    const row = queue[from]
    let at = from
    for (let child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && steps[queue[child + 1]] < steps[queue[child]]) child++
      if (steps[queue[child]] >= steps[row]) break
      queue[at] = queue[child]
      at = child
    }
    queue[at] = row
  }
}
