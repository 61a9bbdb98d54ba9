// After Post (2003) and Post and Versijp (2007): a portfolio is best for an investor when no small move toward another
// raises the mean of return times marginal utility.
import type { Highs } from 'highs'
import { difference, dot, extent, range, sorted, TIE, weightedSum } from '../../numeric'
import { bestMove, type Part } from '../feasible/parts'
import { tidied, type Market } from '../model/market'
import { longOnly } from '../model/region'
import { solved, withProgram } from '../solvers/program'

const KNOTS = 10
const MOST_CUTS = 2000

export interface MarginalFit {
  /** What the best move still gains for the best-suited investor. A sum over rows, and never negative. */
  gap: number
  /** That investor's marginal utility on each row. */
  marginals: Float64Array
  /** The benchmark's deciles, at which it steps or bends. */
  knots: number[]
  /** The mix toward which even the least tempted investor gains most. It may blend groups. */
  weights: number[]
}

/** Steps at order 2; ramps and a constant at order 3. Each has a mean square of 1. */
function shapesOf(benchmark: Float64Array, knots: readonly number[], order: 2 | 3): Float64Array[] {
  const shapes = knots.map((knot) =>
    benchmark.map((value) =>
      order === 2 ? Number(value < knot + TIE) : value > knot - TIE ? 0 : knot - value,
    ),
  )
  return [...shapes, ...(order === 3 ? [benchmark.map(() => 1)] : [])].flatMap((shape) => {
    const size = Math.sqrt(dot(shape, shape) / shape.length)
    return size > 0 ? [shape.map((value) => value / size)] : []
  })
}

/** min over w of max over λ of Σ (λ'Y_t − τ_t) Σ w_k s_k(t): a linear program in w, with a cut for each best λ. */
export function fitMarginalUtility(
  highs: Highs,
  market: Market,
  parts: readonly Part[],
  order: 2 | 3,
): MarginalFit {
  const { benchmark, assets } = market
  const ascending = sorted(benchmark)
  const knots = [
    ...new Set(range(KNOTS).map((k) => ascending[Math.ceil(((k + 1) * ascending.length) / KNOTS) - 1])),
  ]
  const shapes = shapesOf(benchmark, knots, order)
  const excesses = assets.map((returns) => difference(returns, benchmark))
  const leadsByShape = shapes.map((shape) => Float64Array.from(excesses, (excess) => dot(excess, shape)))
  const scale = Math.max(...leadsByShape.flatMap((leads) => extent(leads).map(Math.abs))) || 1

  return withProgram(highs, shapes.length, longOnly(shapes.length).limits, (program) => {
    program.model.addCol(1, -Infinity, Infinity, { indices: [], values: [] })
    const cuts: Float64Array[] = []
    let [shares, allowed] = [shapes.map(() => 1 / shapes.length), -Infinity]
    while (cuts.length < MOST_CUTS) {
      const leads = [...weightedSum(leadsByShape, shares)]
      const move = bestMove(parts, leads)
      const gain = dot(move, leads)
      if (gain / scale <= allowed + 1e-8) {
        const duals = program.model.getSolution().rowDual.subarray(-cuts.length)
        const weights = tidied([...weightedSum(cuts, duals.map(Math.abs))])
        return { gap: Math.max(0, gain), marginals: weightedSum(shapes, shares), knots, weights }
      }
      cuts.push(Float64Array.from(move))
      program.addRow([...leadsByShape.map((ofShape) => -dot(move, ofShape) / scale), 1], 0)
      const values = solved(program.solve())
      shares = values.slice(0, -1).map((share) => Math.max(0, share))
      allowed = values[shapes.length]
    }
    throw new Error('The marginal utility did not settle')
  })
}
