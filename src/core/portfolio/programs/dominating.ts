// The portfolio with the highest mean under a second-order dominance constraint, in its Lorenz form (lorenzCurve.ts):
//
//   max_λ mean(λ'Y) subject to L_k(λ) ≥ L_k(τ) for k = 1…T
//
// It is solved by cutting planes, in two phases. The first maximises the margin min_k [L_k(λ) − L_k(τ)] / k, which is
// negative if no portfolio dominates. Otherwise the second maximises the mean. The first phase alone is the model of
// Fábián, Mitra, Roman and Zverovich.
import type { Highs } from 'highs'
import { ascendingOrder, dotsWith, extent, mean, weightedSum } from '../../numeric'
import { onRows, type Market } from '../model/market'
import type { Region } from '../model/region'
import { scaleOf, solved, withProgram, type WeightProgram } from '../solvers/program'
import { lorenzCurve } from './lorenzCurve'

/** Relative to the largest return, and a little looser than the solver's own tolerance. */
const TOLERANCE = 1e-8
const CUTS_PER_ROUND = 8
const MOST_ROUNDS = 5000

export interface DominatingPortfolio {
  weights: number[]
  dominates: boolean
  /** The minimum over k of the mean of its k worst returns less that of the benchmark's, or of their sums. */
  margin: number
}

/** The linear program that gathers the cuts. Its variables are the weights and then the margin, which it maximises. */
export interface MarginProgram {
  addRow(coefficients: number[], low: number): void
  /** From here on it maximises the mean, and the margin need only be this. */
  seekHighestMean(means: number[], margin: number): void
  solve(): number[]
}

/** The most rows that `dominatingBy` adds within a limit on rounds. */
export const mostCuts = (roundLimit: number): number => 1 + 2 * roundLimit * CUTS_PER_ROUND

/** The typed arrays' own `map` is many times slower than a loop. */
function divided(returns: Float64Array, scale: number): Float64Array {
  const scaled = new Float64Array(returns.length)
  for (let row = 0; row < returns.length; row++) scaled[row] = returns[row] / scale
  return scaled
}

function marginProgramOf(program: WeightProgram): MarginProgram {
  const { model } = program
  model.addCol(-1, -Infinity, Infinity, { indices: [], values: [] })
  return {
    addRow: (coefficients, low) => program.addRow(coefficients, low),
    seekHighestMean(means, margin) {
      model.changeColBounds(means.length, margin, margin)
      means.forEach((own, asset) => model.changeColCost(asset, -own))
    },
    solve: () => solved(program.solve()),
  }
}

/** If no portfolio dominates, returns the one with the largest margin. */
export const dominatingPortfolio = (
  highs: Highs,
  market: Market,
  { limits }: Region,
  roundLimit?: number,
): DominatingPortfolio =>
  withProgram(highs, market.assets.length, limits, (program) =>
    dominatingBy(marginProgramOf(program), market, roundLimit),
  )

/** With `roundLimit`, each phase stops after that many rounds of cuts and the answer is approximate. */
export function dominatingBy(
  program: MarginProgram,
  market: Market,
  roundLimit?: number,
): DominatingPortfolio {
  const cuts = new LorenzCuts(program, market, true)
  const widest = cuts.solve(roundLimit)
  if (!widest.dominates) return cuts.inReturns(widest)
  cuts.seekHighestMean(Math.min(0, widest.margin))
  return cuts.inReturns({ ...cuts.solve(roundLimit), dominates: true })
}

/** Without `scaledTails`, the margin is not divided by k. */
export function widestMarginPortfolio(
  highs: Highs,
  market: Market,
  { limits }: Region,
  scaledTails: boolean,
): DominatingPortfolio {
  return withProgram(highs, market.assets.length, limits, (program) => {
    const cuts = new LorenzCuts(marginProgramOf(program), market, scaledTails)
    return cuts.inReturns(cuts.solve())
  })
}

/**
 * Maximises the margin, which is one more variable. L_k is the least sum over any k rows, so the k worst rows of a
 * portfolio that violates constraint k give a linear cut.
 */
class LorenzCuts {
  private readonly scale: number
  private readonly assets: Float64Array[]
  private readonly benchmarkLorenz: Float64Array

  constructor(
    private readonly program: MarginProgram,
    market: Market,
    private readonly scaledTails: boolean,
  ) {
    const scale = (this.scale = scaleOf([market.benchmark, ...market.assets]))
    const { benchmark, assets } = onRows(market, (returns) => divided(returns, scale))
    this.assets = assets
    this.benchmarkLorenz = lorenzCurve(benchmark)
    // The first cut, for k = T, keeps the margin bounded.
    program.addRow([...assets.map(mean), -this.shareOfMargin(benchmark.length)], mean(benchmark))
  }

  seekHighestMean(margin: number): void {
    this.program.seekHighestMean(this.assets.map(mean), margin)
  }

  /** Each round adds the most violated k from each of several bands of k. */
  solve(roundLimit?: number): DominatingPortfolio {
    const { assets, program } = this
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const values = program.solve()
      const weights = values.slice(0, assets.length)
      const returns = weightedSum(assets, weights)
      const order = ascendingOrder(returns)
      const leads = this.leadsOf(returns, order)
      const ranks = this.mostViolated(leads, values[assets.length])
      if (ranks.length === 0 || round === roundLimit) {
        const [margin] = extent(leads.map((lead, rank) => lead / this.shareOfMargin(rank + 1)))
        return { weights, margin, dominates: extent(leads)[0] >= -2 * TOLERANCE }
      }
      this.addCuts(order, ranks)
    }
    throw new Error('The cutting planes did not close')
  }

  /** Undoes the scaling. The margin of a portfolio that dominates is never below 0. */
  inReturns({ weights, dominates, margin }: DominatingPortfolio): DominatingPortfolio {
    return { weights, dominates, margin: dominates && margin <= TOLERANCE ? 0 : margin * this.scale }
  }

  /** The lead in the mean of the k worst rows that a margin of 1 asks for. Cuts on means stay well scaled. */
  private shareOfMargin(k: number): number {
    return this.scaledTails ? 1 : 1 / k
  }

  /** For each k from 1, the mean of the k worst returns less that of the benchmark's. */
  private leadsOf(returns: Float64Array, order: Int32Array): Float64Array {
    const leads = new Float64Array(returns.length)
    for (let rank = 0, total = 0; rank < leads.length; rank++) {
      total += returns[order[rank]]
      leads[rank] = (total - this.benchmarkLorenz[rank + 1]) / (rank + 1)
    }
    return leads
  }

  /** From each band of ranks, the one whose lead falls furthest short of the margin, if any does. */
  private mostViolated(leads: Float64Array, margin: number): number[] {
    const bandSize = Math.ceil(leads.length / CUTS_PER_ROUND)
    const ranks: number[] = []
    for (let start = 0; start < leads.length; start += bandSize) {
      let worst = -1
      let most = TOLERANCE
      for (let rank = start; rank < Math.min(start + bandSize, leads.length); rank++) {
        const violation = margin * this.shareOfMargin(rank + 1) - leads[rank]
        if (violation <= most) continue
        most = violation
        worst = rank
      }
      if (worst >= 0) ranks.push(worst)
    }
    return ranks
  }

  /** `ranks` rise, so each cut's worst rows include those of the last. */
  private addCuts(order: Int32Array, ranks: readonly number[]): void {
    const isWorst = new Float64Array(order.length)
    let k = 0
    for (const rank of ranks) {
      while (k <= rank) isWorst[order[k++]] = 1
      const means = dotsWith(isWorst, this.assets).map((total) => total / k)
      this.program.addRow([...means, -this.shareOfMargin(k)], this.benchmarkLorenz[k] / k)
    }
  }
}
