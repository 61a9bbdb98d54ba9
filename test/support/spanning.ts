// The spanning test's programs as they are printed, solved by HiGHS. They share no code with the product's solver.
import { withProgram } from '@core/portfolio/solvers/program'

const total = (values) => values.reduce((sum, value) => sum + value, 0)

export const meanUtility = (assets, weights, kinks) =>
  total(
    [...assets[0]].flatMap((_, row) => {
      const earned = total(assets.map((asset, index) => weights[index] * asset[row]))
      return kinks.map((kink) => Math.min(earned - kink, 0))
    }),
  ) /
  (assets[0].length * kinks.length)

/** One variable for each row's shortfall below each kink. */
export function highestUtility(highs, assets, limits, kinks) {
  const shortfalls = [...assets[0]].flatMap((_, row) => kinks.map((kink) => ({ row, kink })))
  const count = assets.length + shortfalls.length
  return withProgram(highs, count, limits, (program) => {
    shortfalls.forEach(({ row, kink }, index) => {
      const column = assets.length + index
      program.model.changeColBounds(column, 0, Infinity)
      program.model.changeColCost(column, 1)
      const coefficients = new Float64Array(count)
      coefficients.set(assets.map((asset) => asset[row]))
      coefficients[column] = 1
      program.addRow(coefficients, kink)
    })
    return meanUtility(assets, program.solve(), kinks)
  })
}

export function decilesOf(assets) {
  const pooled = assets.flatMap((asset) => [...asset]).sort((one, other) => one - other)
  return Array.from({ length: 10 }, (_, knot) => pooled[Math.ceil((pooled.length * (knot + 1)) / 10) - 1])
}

/** The kinks of each of the 715 investors. */
export function everyInvestor(knots) {
  const all = []
  for (let a = 0; a < 10; a++)
    for (let b = a; b < 10; b++)
      for (let c = b; c < 10; c++) for (let d = c; d < 10; d++) all.push([a, b, c, d].map((k) => knots[k]))
  return all
}

/** The widest gain from all 1,430 programs. The narrow set has the first `held` assets, and the same limits. */
export function gainOfAllPrograms(highs, assets, held, limits) {
  const unheld = assets.slice(held).map((_, added) => ({
    coefficients: assets.map((__, asset) => Number(asset === held + added)),
    low: 0,
    high: 0,
  }))
  return Math.max(
    ...everyInvestor(decilesOf(assets)).map(
      (kinks) =>
        highestUtility(highs, assets, limits, kinks) -
        highestUtility(highs, assets, [...limits, ...unheld], kinks),
    ),
  )
}
