// The investors of the spanning test, after Arvanitis, Hallam, Post and Topaloglou (2019). Each has the utility
//
//   u(y) = Σ_k v_k·min(y − z_k, 0),
//
// where the knots z are the deciles of the pooled returns and the weights v are quarters that add up to 1. The paper
// spaces its knots evenly, which lets one crash decide where they all lie.
import { range, sorted, sum } from '../../numeric'

export const KNOTS = 10
export const QUARTERS = 4
/** The number of ways to share the quarters among the knots. */
export const INVESTOR_COUNT = range(QUARTERS).reduce((ways, step) => (ways * (KNOTS + step)) / (step + 1), 1)

export interface Investor {
  /** For each of its quarters, the position of the knot that has it, in rising order. */
  knots: number[]
  /** Pairs of earlier investors whose weights v average to this one's. */
  midpointOf: number[][]
}

export function knotsOf(assets: readonly Float64Array[]): number[] {
  const pooled = new Float64Array(sum(assets.map(({ length }) => length)))
  assets.forEach((returns, asset) => pooled.set(returns, asset * returns.length))
  const ascending = sorted(pooled)
  return range(KNOTS).map((knot) => ascending[Math.ceil((pooled.length * (knot + 1)) / KNOTS) - 1])
}

function multisets(size: number, from = 0): number[][] {
  if (size === 0) return [[]]
  return range(KNOTS - from).flatMap((step) =>
    multisets(size - 1, from + step).map((rest) => [from + step, ...rest]),
  )
}

const isInHalves = ([a, b, c, d]: readonly number[]): boolean => a === b && c === d

/** Σv², in sixteenths. */
const concentrationOf = (knots: readonly number[]): number =>
  sum(knots.map((knot) => knots.filter((other) => other === knot).length))

/** Each way to choose four of eight places, with the other four. The first place is always among the first four. */
const SPLITS = range(2 ** (2 * QUARTERS - 1))
  .map((mask) => [0, 1].map((side) => range(2 * QUARTERS).filter((at) => (((2 * mask) >> at) & 1) === side)))
  .filter(([half]) => half.length === QUARTERS)

let investors: Investor[] | undefined

/**
 * All 715. The 55 whose v is in halves come first, and list no pairs. The others follow from the most concentrated
 * down, so that each lies midway between earlier ones. Neighbours in the list are alike, which suits a warm start.
 */
export function allInvestors(): Investor[] {
  if (investors) return investors
  const rankOf = (knots: number[]): number => (isInHalves(knots) ? QUARTERS ** 2 : concentrationOf(knots))
  const ordered = multisets(QUARTERS).sort((one, other) => rankOf(other) - rankOf(one))
  const codeOf = (knots: readonly number[]): number => knots.reduce((code, knot) => KNOTS * code + knot)
  const positions = new Map(ordered.map((knots, position) => [codeOf(knots), position]))
  return (investors = ordered.map((knots, position) => {
    // The two ends of a pair hold between them each of the investor's quarters twice.
    const endOf = (places: number[]): number =>
      positions.get(codeOf(places.map((at) => knots[at >> 1]))) ?? position
    const pairs = isInHalves(knots) ? [] : SPLITS.map(([one, other]) => [endOf(one), endOf(other)])
    const earlier = pairs.filter((pair) => Math.max(...pair) < position)
    return { knots, midpointOf: [...new Map(earlier.map((pair) => [Math.min(...pair), pair])).values()] }
  }))
}
