import { expect, test } from 'vitest'
import { Regression } from '@core/models/leastSquares'
import { normals } from '../../support/data'
import { average, leastSquares } from '../../support/definitions'

const typed = (values) => Float64Array.from(values)
const [x, z] = [normals(1, 80, 2, 3), normals(2, 80, -500, 100)]
const y = normals(3, 80).map((noise, row) => 1 + 0.5 * x[row] - 0.01 * z[row] + noise * Math.abs(x[row]))

test('the estimates solve the normal equations, and the residuals keep the intercept', () => {
  const regression = new Regression([x, z].map(typed))
  const wanted = leastSquares(y, [x, z])
  regression.estimatesOf(typed(y)).forEach(({ value }, index) => expect(value).toBeCloseTo(wanted[index], 8))
  expect(average([...regression.residualsOf(typed(y))])).toBeCloseTo(wanted[0], 8)
})

test('a slope’s standard error is White’s', () => {
  const [intercept, slope] = leastSquares(y, [x])
  const deviations = x.map((value) => value - average(x))
  const meat = average(y.map((value, row) => ((value - intercept - slope * x[row]) * deviations[row]) ** 2))
  const wanted = Math.sqrt(meat / 80) / average(deviations.map((value) => value ** 2))
  expect(new Regression([typed(x)]).estimatesOf(typed(y))[1].standardError).toBeCloseTo(wanted, 10)
})

test.each([
  [[x, z], undefined],
  [[x.map(() => 0.3), z], 0],
  [[x, z, x.map((value, row) => 2 * value - z[row] + 1), y], 2],
])('finds the first regressor that adds nothing %#', (regressors, index) => {
  expect(new Regression(regressors.map(typed)).firstRedundant()).toBe(index)
})

test('a constant regressor gets no slope', () => {
  const slopes = new Regression([x.map(() => 1), x].map(typed)).slopesOf(typed(y))
  expect(slopes[0]).toBe(0)
  expect(slopes[1]).toBeCloseTo(leastSquares(y, [x])[1], 10)
})
