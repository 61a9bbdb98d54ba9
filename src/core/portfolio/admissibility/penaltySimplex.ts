// The linear programs behind the starting portfolios, in one form. With x the weights followed by one more variable,
// the level, it is
//
//   max gains·x − penalty · Σ_j (low_j − row_j·x)₊ over the allowed weights
//
// It is solved by the simplex method with long steps, as in spanning/utilitySimplex.ts. Every resample needs some twenty
// solves, each a few steps from the last, and a general solver's overhead for one call is more than all those steps.
import { Workspace, type Kernels } from '../../kernels/kernels'
import { dot, GOLDEN_SHARE, indexOfMax, range } from '../../numeric'
import type { Polytope } from '../feasible/polytope'
import { FEASIBILITY_TOLERANCE } from '../model/region'
import { Edges } from '../spanning/edges'

/** A slope below this share of the largest gain is rounding error. */
const LEAST_SLOPE = 1e-10
const LEAST_RATE = FEASIBILITY_TOLERANCE / 100
const STEPS_PER_VARIABLE = 100
/** A longer edge means a nearly singular basis, after which rounding error could exceed the feasibility tolerance. */
const LONGEST_EDGE = 1e6

/** The side of its kink on which a row lies. A `SHORT` one counts in the gradient, and a `HELD` one is in the basis. */
const SHORT = -1
const HELD = 0
const MET = 1

export interface RowSettings {
  mostRows: number
  penalty: number
  /** Each row is loosened by up to this, so that no two reach their kinks together, which would stall the method. */
  shift: number
}

let workspace: Workspace | undefined

/**
 * Coefficients should be at most about 1 in size, since the tolerances are absolute. All instances on a thread share
 * their memory, so a new instance ends the use of the last.
 */
export class PenaltySimplex {
  /** The objective's coefficients, which may change between solves. */
  readonly gains: Float64Array
  /** True once the steps have run out or the basis is unsafe. No solution from then on is to be trusted. */
  hasFailed = false
  private readonly point: Float64Array
  private readonly gradient: Float64Array
  private readonly edges: Edges
  /** The limited quantities are each variable, then each joint limit. The rows are numbered after them. */
  private readonly lows: number[]
  private readonly highs: number[]
  private readonly joint: Float64Array[]
  private readonly kernels: Kernels
  /** The rows' coefficients, in a column for each variable. A column is as long as `rates`. */
  private readonly matrix: Float64Array
  private readonly surpluses: Float64Array
  private readonly states: Int8Array
  private readonly rates: Float64Array
  /** The rows that a move brings to their kinks, and for each row the step at which it does. */
  private readonly ahead: Int32Array
  private readonly steps: Float64Array
  /** Scratch for a quantity's coefficients, and for the changes in the variables. */
  private readonly entering: Float64Array
  private readonly changes: Float64Array
  private readonly penalty: number
  private readonly shift: number
  private rows = 0

  constructor(polytope: Polytope, { mostRows, penalty, shift }: RowSettings) {
    const { count, lowerBounds, upperBounds, joint } = polytope
    this.penalty = penalty
    this.shift = shift
    const [start] = polytope.cornerPerAsset()
    ;[this.gains, this.point, this.gradient, this.entering] = range(4).map(() => new Float64Array(count + 1))
    const stride = mostRows + (mostRows % 2)
    this.kernels = (workspace ??= new Workspace()).kernels
    const lengths = { changes: count + 1, rates: stride, surpluses: stride, steps: stride }
    const memory = workspace.layOut({ ...lengths, matrix: stride * (count + 1) })
    this.matrix = memory.matrix.fill(0)
    this.changes = memory.changes
    this.rates = memory.rates
    this.surpluses = memory.surpluses
    this.steps = memory.steps
    this.states = new Int8Array(mostRows)
    this.ahead = new Int32Array(mostRows)
    this.lows = [...lowerBounds, -Infinity, ...joint.map(({ low }) => low)]
    this.highs = [...upperBounds, Infinity, ...joint.map(({ high }) => high)]
    this.joint = joint.map(({ coefficients }) => Float64Array.of(...coefficients, 0))
    this.point.set(start)
    const balancing = indexOfMax(start)
    this.edges = new Edges(count + 1)
    this.edges.fixAllWeightsBut(balancing)
    // The last edge raises the level, which is no weight and so needs no balancing.
    this.edges.directions[count - 1][balancing] = 0
  }

  addRow(coefficients: readonly number[], low: number): void {
    const { matrix, point } = this
    const row = this.rows++
    let surplus = this.shift * ((row * GOLDEN_SHARE) % 1) - low
    for (let variable = 0; variable < point.length; variable++) {
      matrix[variable * this.rates.length + row] = coefficients[variable]
      surplus += coefficients[variable] * point[variable]
    }
    this.surpluses[row] = surplus
    this.states[row] = surplus < 0 ? SHORT : MET
  }

  /** The level must be at least this already. */
  keepLevelAbove(low: number): void {
    this.lows[this.point.length - 1] = low
  }

  /** Moves on from the last solution. */
  solve(): number[] {
    const { gains, gradient, point, states } = this
    gradient.set(gains)
    for (let row = 0; row < this.rows; row++) if (states[row] === SHORT) this.addToGradient(row, this.penalty)
    const least = LEAST_SLOPE * Math.max(1, gains[indexOfMax(gains)])
    let left = STEPS_PER_VARIABLE * point.length
    while (!this.hasFailed && this.climb(least)) this.hasFailed ||= --left === 0
    return range(point.length).map((variable) => point[variable])
  }

  /** Follows the steepest edge for as long as the objective rises. False if none rises. */
  private climb(least: number): boolean {
    const { edges, point, rates, surpluses, ahead, lows, entering } = this
    const move = this.steepestMove(least)
    if (!move) return false
    const { edge, sign } = move
    const released = edges.fixed[edge] - lows.length
    if (released >= 0) this.setState(released, sign > 0 ? MET : SHORT)
    edges.release(edge)
    const limit = this.nearestLimit(move)
    const count = this.findKinks(move, limit.step)
    const passed = this.passKinks(count, (move.slope - least * move.length) / this.penalty)
    const step = passed < count ? Math.max(0, this.steps[ahead[passed]]) : limit.step
    if (step === Infinity) return this.fail()

    for (const variable of edges.free) point[variable] += step * sign * edges.directions[edge][variable]
    for (let row = 0; row < this.rows; row++) surpluses[row] += step * rates[row]
    for (let at = 0; at < passed; at++) this.setState(ahead[at], rates[ahead[at]] > 0 ? MET : SHORT)
    if (passed < count) {
      const row = ahead[passed]
      this.setState(row, HELD)
      surpluses[row] = 0
      for (let variable = 0; variable < point.length; variable++)
        entering[variable] = this.matrix[variable * rates.length + row]
      edges.fix(edge, lows.length + row, entering)
    } else if (limit.quantity < point.length) {
      point[limit.quantity] = limit.end
      entering.fill(0)[limit.quantity] = 1
      edges.fix(edge, limit.quantity, entering)
    } else edges.fix(edge, limit.quantity, this.joint[limit.quantity - point.length])
    return edges.lengthOf(edge) < LONGEST_EDGE || this.fail()
  }

  private fail(): false {
    this.hasFailed = true
    return false
  }

  private steepestMove(least: number): Move | undefined {
    const { edges } = this
    let best: Move | undefined
    for (let edge = 0; edge < edges.fixed.length; edge++) {
      const quantity = edges.fixed[edge]
      const rate = edges.rateAlong(edge, this.gradient)
      const isRow = quantity >= this.lows.length
      const slope = isRow && rate < 0 ? -rate - this.penalty : Math.abs(rate)
      if (slope <= 0 || (!isRow && this.roomFor(quantity, rate) < LEAST_RATE)) continue
      const length = edges.lengthOf(edge)
      if (slope / length > (best ? best.slope / best.length : least))
        best = { edge, sign: Math.sign(rate), slope, length }
    }
    return best
  }

  private nearestLimit({ edge, sign, length }: Move): { step: number; quantity: number; end: number } {
    const { edges, joint, point } = this
    const { free } = edges
    const nearest = { step: Infinity, quantity: -1, end: 0 }
    for (let at = 0; at < free.length + joint.length; at++) {
      const isJoint = at >= free.length
      const quantity = isJoint ? point.length + at - free.length : free[at]
      const rate =
        sign * (isJoint ? edges.rateAlong(edge, joint[at - free.length]) : edges.directions[edge][quantity])
      if (Math.abs(rate) < LEAST_RATE * length) continue
      const step = this.roomFor(quantity, rate) / Math.abs(rate)
      if (step >= nearest.step) continue
      nearest.step = step
      nearest.quantity = quantity
      nearest.end = rate > 0 ? this.highs[quantity] : this.lows[quantity]
    }
    return nearest
  }

  /** How far a limited quantity may move in the direction of `rate`. */
  private roomFor(quantity: number, rate: number): number {
    const { point } = this
    const value = quantity < point.length ? point[quantity] : dot(this.joint[quantity - point.length], point)
    return Math.max(0, rate > 0 ? this.highs[quantity] - value : value - this.lows[quantity])
  }

  /** Sets each row's rate, and lists in `ahead` those that reach their kink within `longest`. Returns their count. */
  private findKinks({ edge, sign, length }: Move, longest: number): number {
    const { edges, matrix, rates, states, surpluses, steps, ahead, rows, changes } = this
    changes.fill(0)
    for (const variable of edges.free) changes[variable] = sign * edges.directions[edge][variable]
    this.kernels.mixColumns(
      matrix.byteOffset,
      changes.byteOffset,
      changes.length,
      rates.length,
      rates.byteOffset,
    )
    const leastRate = LEAST_RATE * length
    let count = 0
    for (let row = 0; row < rows; row++) {
      const rate = rates[row]
      const side = states[row]
      if (side === HELD) rates[row] = 0
      // Few rows change sides, so that test comes first, which the processor predicts well.
      if (side * (surpluses[row] + longest * rate) < 0 && side * rate < -leastRate) {
        steps[row] = -surpluses[row] / rate
        ahead[count++] = row
      }
    }
    return count
  }

  /**
   * Each kink takes its row's rate off the slope. Puts those that leave some of it first in `ahead`, followed by the
   * one that ends the move, and returns how many they are. Like quickselect, it takes linear time.
   */
  private passKinks(count: number, slope: number): number {
    const { ahead, steps, rates } = this
    let left = slope
    let low = 0
    let high = count
    while (low < high) {
      const middle = (low + high) >> 1
      const pivot = ahead[middle]
      ahead[middle] = ahead[high - 1]
      let before = low
      let taken = 0
      for (let at = low; at < high - 1; at++) {
        const row = ahead[at]
        const isBefore = Number(steps[row] < steps[pivot])
        ahead[at] = ahead[before]
        ahead[before] = row
        before += isBefore
        taken += isBefore * Math.abs(rates[row])
      }
      ahead[high - 1] = ahead[before]
      ahead[before] = pivot
      if (taken >= left) high = before
      else if ((left -= taken + Math.abs(rates[pivot])) <= 0) return before
      else low = before + 1
    }
    return low
  }

  private setState(row: number, state: number): void {
    const change = Number(state === SHORT) - Number(this.states[row] === SHORT)
    if (change !== 0) this.addToGradient(row, change * this.penalty)
    this.states[row] = state
  }

  private addToGradient(row: number, factor: number): void {
    const { gradient, matrix } = this
    for (let variable = 0; variable < gradient.length; variable++)
      gradient[variable] += factor * matrix[variable * this.rates.length + row]
  }
}

interface Move {
  edge: number
  /** Whether the edge's quantity rises or falls. */
  sign: number
  /** Of the objective, before any kink. */
  slope: number
  length: number
}
