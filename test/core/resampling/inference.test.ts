import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { holmAdjusted } from '@core/resampling/holm'
import { infer } from '@core/resampling/inference'
import { resamplingWarnings } from '@core/resampling/warnings'
import { SEEDED } from '../../support/definitions'

const BOOTSTRAP = { plan: { method: 'iid' }, rows: 12, alpha: 0.05 }
const subsample = (sizes, rule, rows) => ({ plan: { method: 'subsample', sizes, rule }, rows, alpha: 0.05 })
const counting = (count, from = 1) => Float64Array.from(range(count), (index) => from + index)

test('a bootstrap p-value counts the sample itself and ties, rounding error included', () => {
  expect(infer(97.5, counting(99), BOOTSTRAP).pValue).toBe(0.03)
  expect(infer(98 + 1e-12, counting(99), BOOTSTRAP).pValue).toBe(0.03)
  expect(infer(0, new Float64Array(99), BOOTSTRAP).pValue).toBe(1)
})

test('gives critical values and the Monte Carlo error, and no value for a level out of reach', () => {
  const { criticalValues, pValueStandardError } = infer(25.5, counting(49), BOOTSTRAP)
  expect(criticalValues.map(({ value }) => value)).toEqual([45, 48, null])
  expect(pValueStandardError).toBeCloseTo(0.5 / 7, 12)
})

test('with one subsample size, p is the share of windows that reach the statistic', () => {
  expect(
    [0, 18, 21].map((statistic) => infer(statistic, counting(20), subsample([5], 'median', 24)).pValue),
  ).toEqual([1, 0.15, 0])
})

test('the rules combine the sizes’ critical values', () => {
  const levels = [1, 9, 4, 5, 4, 5, 4]
  const sizes = range(7).map((index) => 2 + index)
  const windows = Float64Array.from(sizes.flatMap((size, index) => Array(30 - size + 1).fill(levels[index])))
  const critical = (rule) => infer(1, windows, subsample(sizes, rule, 30)).criticalValues[1].value
  expect(['median', 'mean'].map(critical)).toEqual([4, 32 / 7])
  windows.fill(4.5, 29 + 28 + 27 + 26, 29 + 28 + 27 + 26 + 25)
  expect(critical('minVolatility')).toBe(4.5)
})

test.each([
  BOOTSTRAP,
  ...['median', 'mean', 'minVolatility'].map((rule) => subsample([2, 3, 4, 5, 6, 7], rule, 30)),
])('p and the critical values never disagree: $plan.method $plan.rule', (setting) => {
  const values = fc.array(fc.integer({ min: 0, max: 40 }), { minLength: 159, maxLength: 159 })
  fc.assert(
    fc.property(values, fc.integer({ min: 30, max: 41 }), (resampled, statistic) => {
      const { pValue, criticalValues } = infer(statistic, Float64Array.from(resampled), setting)
      for (const { level, value } of criticalValues) expect(pValue <= level).toBe(statistic > value)
    }),
    SEEDED,
  )
})

test('Holm’s adjustment steps down, never decreases and stops at 1', () => {
  expect(holmAdjusted([0.04, 0.01, 0.03, 0.6, 0.9])).toEqual(
    [0.12, 0.05, 0.12, 1, 1].map((value) => expect.closeTo(value, 12)),
  )
})

test('a p-value within two of its standard errors counts as near the level', () => {
  const setting = {
    plan: { method: 'iid', draws: 1000, blockSize: 1, recentre: true },
    rows: 100,
    alpha: 0.05,
  }
  const warningsOn = (pValue) => resamplingWarnings({ method: 'iid' }, setting, [pValue])
  expect(warningsOn(0.03)).toEqual([])
  expect(warningsOn(0.04)).toEqual([expect.stringContaining('so near the level')])
})
