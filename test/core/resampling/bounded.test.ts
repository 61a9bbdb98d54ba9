import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inferWithin } from '@core/resampling/bounded'
import { infer } from '@core/resampling/inference'
import { RULES } from '@core/resampling/methods'
import { resampleCount } from '@core/resampling/weights'
import { SEEDED } from '../../support/definitions'

const PLANS = [
  { method: 'iid', draws: 40, blockSize: 1, recentre: true },
  ...RULES.map((rule) => ({ method: 'subsample', sizes: [2, 3, 4, 5, 6, 7, 8, 9], rule })),
]
const tenths = fc.nat(30).map((value) => value / 10)
const truths = fc.record({
  value: tenths,
  below: fc.constantFrom(0, 0, 0.5),
  above: fc.constantFrom(0, 0, 0.5, 2),
})

test.each(PLANS)('the p-value of the true values lies within the bounds: $method $rule', (plan) => {
  const setting = { plan, rows: 20, alpha: 0.2 }
  const count = resampleCount(plan, 20)
  fc.assert(
    fc.property(truths, fc.array(truths, { minLength: count, maxLength: count }), (statistic, resamples) => {
      const [low, high] = [({ value, below }) => value - below, ({ value, above }) => value + above]
      const all = (pick) => Float64Array.from(resamples, pick)
      const { pValueBounds, pValue, certified } = inferWithin(
        [low(statistic), high(statistic)],
        all(low),
        all(high),
        setting,
      )
      const truth = infer(
        statistic.value,
        all(({ value }) => value),
        setting,
      ).pValue
      expect(pValueBounds[0]).toBeLessThanOrEqual(truth)
      expect(pValueBounds[1]).toBeGreaterThanOrEqual(truth)
      if (certified) expect(pValue <= 0.2).toBe(truth <= 0.2)
    }),
    SEEDED,
  )
})

test('only the draws that may lie on either side part the bounds', () => {
  const setting = { plan: { ...PLANS[0], draws: 4 }, rows: 20, alpha: 0.3 }
  expect(
    inferWithin([2, 3], Float64Array.of(0, 1, 2.5, 3), Float64Array.of(1.9, 2, 2.5, Infinity), setting),
  ).toMatchObject({
    pValue: 3 / 5,
    pValueBounds: [2 / 5, 4 / 5],
    undecidedDraws: 2,
    certified: true,
  })
})
