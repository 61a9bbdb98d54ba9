// The spanning statistic without pruning: each investor's two long-only programs, by HiGHS in their dual form,
//
//   minimise λ − Σ_tk θ_tk·z_k   subject to   λ ≥ Σ_tk θ_tk·Y_ti for each asset i,   0 ≤ θ_tk ≤ v_k/T,
//
// which has a row for each asset. Only the bounds change from one investor to the next, so each starts warm.
import type { Highs, Model } from 'highs'
import { range } from '@core/numeric'
import { allInvestors, QUARTERS } from '@core/portfolio/spanning/investors'
import { PRECISE } from '@core/portfolio/solvers/program'

/** The last column is λ. The bounds on θ are in quarters and not divided by T, which scales the optimum. */
function dualOf(highs: Highs, assets: readonly Float64Array[], knots: readonly number[]): Model {
  const thetas = knots.length * assets[0].length
  const shape = { numCols: thetas + 1, numRows: assets.length }
  const model = highs.createModel({
    ...shape,
    colCost: [...knots.flatMap((knot) => Array.from(assets[0], () => -knot)), 1],
    colLower: [...new Float64Array(thetas), -Infinity],
    colUpper: [...new Float64Array(thetas), Infinity],
    rowLower: assets.map(() => -Infinity),
    rowUpper: assets.map(() => 0),
    matrix: {
      ...shape,
      format: 'csr',
      starts: range(assets.length + 1).map((asset) => asset * shape.numCols),
      indices: assets.flatMap(() => range(shape.numCols)),
      values: assets.flatMap((returns) => [...knots.flatMap(() => [...returns]), -1]),
    },
  })
  model.options.set(PRECISE)
  return model
}

function highestUtilities(highs: Highs, assets: readonly Float64Array[], knots: readonly number[]): number[] {
  const rows = assets[0].length
  const model = dualOf(highs, assets, knots)
  const quarters = knots.map(() => 0)
  const utilities = allInvestors().map((investor) => {
    knots.forEach((_, knot) => {
      const own = investor.knots.filter((other) => other === knot).length
      if (own === quarters[knot]) return
      quarters[knot] = own
      const columns = { kind: 'range', from: knot * rows, to: (knot + 1) * rows - 1 } as const
      model.changeColsBounds(columns, new Float64Array(rows), new Float64Array(rows).fill(own))
    })
    model.run()
    return model.getObjectiveValue() / (QUARTERS * rows)
  })
  model.dispose()
  return utilities
}

/** The first `heldCount` assets are the narrow set. */
export function gainOfAllDuals(
  highs: Highs,
  assets: readonly Float64Array[],
  heldCount: number,
  knots: readonly number[],
): number {
  const [wide, narrow] = [assets, assets.slice(0, heldCount)].map((set) =>
    highestUtilities(highs, set, knots),
  )
  return Math.max(...wide.map((utility, investor) => utility - narrow[investor]))
}
