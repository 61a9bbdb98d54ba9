// The first-order condition for optimality, after Post (2003) and Post and Versijp (2007): the benchmark τ is optimal
// for an investor with marginal utility m if no feasible λ has a positive alpha, Σ_t m_t (λ'Y_t − τ_t). The gap is
//
//   min_w max_λ Σ_t (λ'Y_t − τ_t) Σ_k w_k s_k(t), over w ≥ 0 with Σw = 1
//
// where the s_k are non-increasing functions of the benchmark's return, with knots at its deciles.
import type { Highs } from 'highs'
import { difference, dot, extent, range, sorted, TIE, weightedSum } from '../../numeric'
import { bestPortfolio, type FeasibleSubset } from '../feasible/subsets'
import { tidied, type Market } from '../model/market'
import { longOnly } from '../model/region'
import { solved, withProgram } from '../solvers/program'

const KNOTS = 10
const MOST_CUTS = 2000

export interface MarginalFit {
  /** The largest alpha under the fitted marginal utility. A sum over rows, and never negative. */
  gap: number
  /** The fitted marginal utility on each row. */
  marginals: Float64Array
  /** The benchmark's deciles, at which the marginal utility steps or bends. */
  knots: number[]
  /** The portfolio whose smallest alpha over all marginal utilities is largest. It may blend groups. */
  weights: number[]
}

/** The s_k: steps at order 2, and ramps and a constant at order 3. Each is scaled to a mean square of 1. */
function basisOf(benchmark: Float64Array, knots: readonly number[], order: 2 | 3): Float64Array[] {
  const basis = knots.map((knot) =>
    benchmark.map((value) =>
      order === 2 ? Number(value < knot + TIE) : value > knot - TIE ? 0 : knot - value,
    ),
  )
  return [...basis, ...(order === 3 ? [benchmark.map(() => 1)] : [])].flatMap((term) => {
    const size = Math.sqrt(dot(term, term) / term.length)
    return size > 0 ? [term.map((value) => value / size)] : []
  })
}

/** Solves for w by cutting planes: each round adds the best λ for the current w. The duals of the cuts mix those λ. */
export function fitMarginalUtility(
  highs: Highs,
  market: Market,
  subsets: readonly FeasibleSubset[],
  order: 2 | 3,
): MarginalFit {
  const { benchmark, assets } = market
  const ascending = sorted(benchmark)
  const knots = [
    ...new Set(range(KNOTS).map((k) => ascending[Math.ceil(((k + 1) * ascending.length) / KNOTS) - 1])),
  ]
  const basis = basisOf(benchmark, knots, order)
  const excesses = assets.map((returns) => difference(returns, benchmark))
  const alphasByTerm = basis.map((term) => Float64Array.from(excesses, (excess) => dot(excess, term)))
  const scale = Math.max(...alphasByTerm.flatMap((alphas) => extent(alphas).map(Math.abs))) || 1

  return withProgram(highs, basis.length, longOnly(basis.length).limits, (program) => {
    program.model.addCol(1, -Infinity, Infinity, { indices: [], values: [] })
    const cuts: Float64Array[] = []
    let [shares, lowerBound] = [basis.map(() => 1 / basis.length), -Infinity]
    while (cuts.length < MOST_CUTS) {
      const alphas = [...weightedSum(alphasByTerm, shares)]
      const portfolio = bestPortfolio(subsets, alphas)
      const gain = dot(portfolio, alphas)
      if (gain / scale <= lowerBound + 1e-8) {
        const duals = program.model.getSolution().rowDual.subarray(-cuts.length)
        const weights = tidied([...weightedSum(cuts, duals.map(Math.abs))])
        return { gap: Math.max(0, gain), marginals: weightedSum(basis, shares), knots, weights }
      }
      cuts.push(Float64Array.from(portfolio))
      program.addRow([...alphasByTerm.map((ofTerm) => -dot(portfolio, ofTerm) / scale), 1], 0)
      const values = solved(program.solve())
      shares = values.slice(0, -1).map((share) => Math.max(0, share))
      lowerBound = values[basis.length]
    }
    throw new Error('The marginal utility did not settle')
  })
}
