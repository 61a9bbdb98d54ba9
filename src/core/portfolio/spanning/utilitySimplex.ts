// Finds an investor's best portfolio, exactly, by the simplex method with long steps, as Barrodale and Roberts (1973)
// use it for least absolute deviations: one step may pass many kinks. A spanning test solves some hundred thousand such
// programs, each a few steps from the last, and a general solver's overhead for one call is more than all those steps.
import { dot, indexOfMax } from '../../numeric'
import { FEASIBILITY_TOLERANCE } from '../model/region'
import type { AllowedMixes } from './allowedMixes'
import { Edges } from './edges'
import { KinkedUtility } from './kinkedUtility'

/** A slope of the mean utility below this share of the largest return is rounding error. */
const LEAST_SLOPE = 1e-11
/** Rounding error grows with each update of the edges, so they are rebuilt after about this many. */
const STEPS_PER_BASIS = 200
/** After this many steps of length 0, edges are taken in a changing order, so that no cycle can last. */
const STALL = 10
const MOST_STEPS = 100_000
const LEAST_MOVE = FEASIBILITY_TOLERANCE / 100

export class UtilitySimplex {
  readonly weights: Float64Array
  private readonly utility: KinkedUtility
  private readonly edges: Edges
  private readonly assets: Float64Array[]
  /** The ends of the limited quantities: each weight, then each joint limit. The rows are numbered after them. */
  private readonly lows: number[]
  private readonly highs: number[]
  private readonly coefficients: Float64Array
  private stepsTaken = Infinity

  constructor(
    allAssets: readonly Float64Array[],
    private readonly allowed: AllowedMixes,
  ) {
    const { members, lowerBounds, upperBounds, joint, start } = allowed
    this.assets = members.map((asset) => allAssets[asset])
    this.weights = Float64Array.from(start)
    this.utility = new KinkedUtility(this.assets)
    this.edges = new Edges(members.length)
    this.lows = [...lowerBounds, ...joint.map(({ low }) => low)]
    this.highs = [...upperBounds, ...joint.map(({ high }) => high)]
    this.coefficients = new Float64Array(members.length)
  }

  /** Moves `weights` from the last optimum to the one for a utility with these kinks. */
  solve(kinks: readonly number[]): void {
    if (this.stepsTaken > STEPS_PER_BASIS) {
      this.edges.fixAllWeightsBut(indexOfMax(this.weights))
      this.utility.placeAt(this.weights)
      this.stepsTaken = 0
    }
    this.utility.setKinks(kinks)
    for (let steps = 0, stalled = 0; steps < MOST_STEPS; steps++) {
      const move = this.bestMove(stalled > STALL ? steps : undefined)
      if (!move) return
      stalled = this.take(move) > 0 ? 0 : stalled + 1
      this.stepsTaken++
    }
    throw new Error('The simplex method did not end')
  }

  meanUtility(): number {
    return this.utility.mean()
  }

  /** mean min(return − knot, 0) of the portfolio. */
  meanBelow(knot: number): number {
    return this.utility.meanBelow(knot)
  }

  /** The steepest edge that climbs, or with a `shuffle` an arbitrary one. Nothing at the optimum. */
  private bestMove(shuffle?: number): Move | undefined {
    const { edges, utility, lows } = this
    const least = LEAST_SLOPE * utility.scale * utility.rows
    let best: Move | undefined
    let bestScore = 0
    for (let edge = 0; edge < edges.fixed.length; edge++) {
      const quantity = edges.fixed[edge]
      const rate = edges.rateAlong(edge, utility.gradient)
      const isRow = quantity >= lows.length
      const gain = isRow && rate > 0 ? rate - utility.dropAbove(quantity - lows.length) : Math.abs(rate)
      if (gain <= 0) continue
      if (!isRow && this.roomFor(quantity, rate) < LEAST_MOVE) continue
      const length = edges.lengthOf(edge)
      if (gain <= least * length) continue
      const score = shuffle === undefined ? gain / length : 2 + Math.sin(shuffle * (edge + 1))
      if (score <= bestScore) continue
      best = { edge, sign: Math.sign(rate), slope: Math.abs(rate), length }
      bestScore = score
    }
    return best
  }

  /** Returns the length of the step. */
  private take(move: Move): number {
    const { edges, utility, weights, lows, coefficients } = this
    const { edge, sign } = move
    const direction = edges.directions[edge]
    if (edges.fixed[edge] >= lows.length) utility.release(edges.fixed[edge] - lows.length)
    edges.release(edge)
    const { longest, limited, end } = this.nearestLimit(move)
    const { step, row } = utility.climb(direction, edges.free, {
      sign,
      slope: move.slope,
      length: move.length,
      longest,
    })
    for (const asset of edges.free) weights[asset] += step * sign * direction[asset]

    if (row >= 0) {
      for (let asset = 0; asset < weights.length; asset++) coefficients[asset] = this.assets[asset][row]
      edges.fix(edge, lows.length + row, coefficients)
    } else if (limited < weights.length) {
      weights[limited] = end
      coefficients.fill(0)[limited] = 1
      edges.fix(edge, limited, coefficients)
    } else edges.fix(edge, limited, this.allowed.joint[limited - weights.length].coefficients)
    return step
  }

  /** The first limit that a move meets. There is one, since the weights are bounded below and add up to 1. */
  private nearestLimit({ edge, sign, length }: Move): { longest: number; limited: number; end: number } {
    const { edges, lows, highs, weights } = this
    const nearest = { longest: Infinity, limited: -1, end: 0 }
    const meet = (quantity: number, rate: number): void => {
      if (Math.abs(rate) < LEAST_MOVE * length) return
      const longest = this.roomFor(quantity, rate) / Math.abs(rate)
      if (longest >= nearest.longest) return
      nearest.longest = longest
      nearest.limited = quantity
      nearest.end = rate > 0 ? highs[quantity] : lows[quantity]
    }
    for (const asset of edges.free) meet(asset, sign * edges.directions[edge][asset])
    this.allowed.joint.forEach(({ coefficients }, index) =>
      meet(weights.length + index, sign * edges.rateAlong(edge, coefficients)),
    )
    return nearest
  }

  /** How far a limited quantity may move in the direction of `rate`. */
  private roomFor(quantity: number, rate: number): number {
    const { weights, lows, highs } = this
    const value =
      quantity < weights.length
        ? weights[quantity]
        : dot(this.allowed.joint[quantity - weights.length].coefficients, weights)
    return Math.max(0, rate > 0 ? highs[quantity] - value : value - lows[quantity])
  }
}

interface Move {
  edge: number
  /** Whether the edge's quantity rises or falls. */
  sign: number
  /** Of the total utility, before any kink. */
  slope: number
  length: number
}
