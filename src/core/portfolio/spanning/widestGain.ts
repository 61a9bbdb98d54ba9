// The largest gain in mean utility that any of the investors has from the wide set of portfolios over the narrow one:
//
//   max_v [W(v) − N(v)],   where W(v) = max_wide mean u_v and N(v) = max_narrow mean u_v.
//
// Mean utility is linear in v, so W is convex in v, and at a midpoint is at most the average of its ends. Any narrow
// portfolio bounds N from below. An investor whose bounds leave no more than the gain already found needs no program.
import { TIE } from '../../numeric'
import { toAllAssets } from '../feasible/subsets'
import type { AllowedMixes } from './allowedMixes'
import { allInvestors, KNOTS, QUARTERS, type Investor } from './investors'
import { UtilitySimplex } from './utilitySimplex'

export interface SpanningSets {
  /** Each set is a union of convex ones, and the wide set holds the narrow. */
  narrow: AllowedMixes[]
  wide: AllowedMixes[]
  knots: number[]
}

export interface WidestGain {
  gain: number
  /** The kinks of the investor who has it, one for each quarter. Absent if nobody gains. */
  kinks?: number[]
  /** How many of the investors' programs were solved. */
  programs: number
}

/** Keeps a warm solver for each convex part of a set of portfolios. */
class BestMixes {
  programs = 0
  private readonly solvers: UtilitySimplex[]

  constructor(assets: readonly Float64Array[], parts: readonly AllowedMixes[]) {
    this.solvers = parts.map((part) => new UtilitySimplex(assets, part))
  }

  solve(kinks: readonly number[]): { utility: number; solver: UtilitySimplex; part: number } {
    this.programs++
    let best = { utility: -Infinity, solver: this.solvers[0], part: 0 }
    this.solvers.forEach((solver, part) => {
      solver.solve(kinks)
      const utility = solver.meanUtility()
      if (utility > best.utility) best = { utility, solver, part }
    })
    return best
  }
}

/** The narrow portfolios solved so far, each as its mean shortfall below every knot. */
class KnownMixes {
  private readonly moments: number[] = []
  /** The mix that sufficed last is tried first, since neighbouring investors are alike. */
  private last = 0

  add(solver: UtilitySimplex, knots: readonly number[]): void {
    this.last = this.moments.length
    for (const knot of knots) this.moments.push(solver.meanBelow(knot))
  }

  /** Whether one of them gives the investor this much utility. */
  reach({ knots }: Investor, utility: number): boolean {
    const { moments } = this
    for (let tried = 0, at = this.last; tried < moments.length; tried += KNOTS) {
      let total = 0
      for (let quarter = 0; quarter < QUARTERS; quarter++) total += moments[at + knots[quarter]]
      if (total >= QUARTERS * utility) {
        this.last = at
        return true
      }
      at = at + KNOTS < moments.length ? at + KNOTS : 0
    }
    return false
  }
}

export function widestGain(
  assets: readonly Float64Array[],
  { narrow, wide, knots }: SpanningSets,
): WidestGain {
  const investors = allInvestors()
  const [ofNarrow, ofWide] = [narrow, wide].map((parts) => new BestMixes(assets, parts))
  const known = new KnownMixes()
  const wideAtMost = new Float64Array(investors.length)
  const widest: Omit<WidestGain, 'programs'> = { gain: 0 }
  const cannotGainMore = (position: number): boolean =>
    known.reach(investors[position], wideAtMost[position] - widest.gain - TIE)

  for (let position = 0; position < investors.length; position++) {
    const { midpointOf } = investors[position]
    let atMost = Infinity
    for (const pair of midpointOf) atMost = Math.min(atMost, (wideAtMost[pair[0]] + wideAtMost[pair[1]]) / 2)
    wideAtMost[position] = atMost
    if (midpointOf.length > 0 && cannotGainMore(position)) continue

    const kinks = investors[position].knots.map((knot) => knots[knot])
    wideAtMost[position] = ofWide.solve(kinks).utility
    if (cannotGainMore(position)) continue

    const { utility, solver } = ofNarrow.solve(kinks)
    known.add(solver, knots)
    const gain = wideAtMost[position] - utility
    if (gain > widest.gain + TIE) Object.assign(widest, { gain, kinks })
  }
  return { ...widest, programs: ofNarrow.programs + ofWide.programs }
}

/** The best portfolio of a set for one investor, with a weight for each of the assets. */
export function bestMixFor(
  kinks: readonly number[],
  assets: readonly Float64Array[],
  parts: readonly AllowedMixes[],
): number[] {
  const { solver, part } = new BestMixes(assets, parts).solve(kinks)
  return toAllAssets([...solver.weights], parts[part], assets.length)
}
