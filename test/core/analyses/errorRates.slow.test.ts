// Small copies of the checks in docs/evidence.md. Without recentring no false claim is caught, and with a direction
// reversed the true claim is rejected in its place, so either fault fails them.
import { describe, expect, test } from 'vitest'
import { simulate } from '../../support/analyse'

const QUICK = { sampleSizes: [150], alpha: 0.1, resampling: { draws: 39 } }

// A claim's rejections are binomial. At this level of 10%, a test that rejects 11% of the time (the page's highest size
// is 1.1 times the level) keeps within 48 of 300 with a chance of 99.7%. One that rejects 20% fails with a chance of 95%.
//
// That holds on GARCH samples of the page's 500 rows. On shorter ones the tests do reject too often, as it also says.
const SIZE = { replications: 300, mostRate: 0.16 }

async function expectLevelKept(settings) {
  const { rates } = await simulate({ ...settings, replications: SIZE.replications })
  expect(Math.max(...rates)).toBeLessThanOrEqual(SIZE.mostRate)
}

const TESTS = [
  ['order 1', { criterion: 1 }],
  ['order 2', { criterion: 2 }],
  ['order 3', { criterion: 3 }],
  ['prospect', { criterion: 'prospect' }],
  ['Markowitz', { criterion: 'markowitz' }],
  ['efficiency, order 1', { test: 'efficiency', criterion: 1, sampleSizes: [80] }],
  ['efficiency, order 2', { test: 'efficiency', sampleSizes: [80] }],
  ['efficiency, prospect', { test: 'efficiency', criterion: 'prospect', sampleSizes: [80] }],
  ['efficiency, Markowitz', { test: 'efficiency', criterion: 'markowitz', sampleSizes: [80] }],
  ['marginal utility', { test: 'marginalUtility' }],
]

describe.each(['twins', 'garchTwins'])('on %s', (design) => {
  test.each(TESTS)('%s keeps its level and catches a false claim', async (_, settings) => {
    await expectLevelKept({
      ...QUICK,
      design,
      ...settings,
      ...(design === 'garchTwins' && { sampleSizes: [500] }),
    })
    const power = await simulate({
      ...QUICK,
      design,
      ...settings,
      parameters: { shift: 3 },
      replications: 12,
    })
    expect(power.result.rates[0].truth).toBe('false')
    expect(power.rates[0]).toBeGreaterThan(0.7)
    expect(power.rates.at(1) ?? 0).toBeLessThan(0.1)
  })
})

test('in distress, a false claim is caught and its reverse is not', async () => {
  const settings = {
    ...QUICK,
    design: 'studentT',
    distress: { threshold: 0 },
    sampleSizes: [400],
    criterion: 1,
  }
  await expectLevelKept(settings)
  const [wrong, right] = (await simulate({ ...settings, parameters: { localShift: 20 }, replications: 12 }))
    .rates
  expect([wrong > 0.7, right < 0.1]).toEqual([true, true])
})

test('without recentring the same false claim is never caught', async () => {
  const resampling = { draws: 39, recentre: false }
  const { rates, result } = await simulate({
    ...QUICK,
    resampling,
    parameters: { shift: 3 },
    replications: 20,
  })
  expect(rates).toEqual([0, 0])
  expect(result.warnings[0]).toContain('not recentred')
})

// At the 5% level the page has 3.6% and 10%, which meet these bounds with chances of 99.9% and 98%. A default that
// rejected 10% would fail with a chance above 99.9%. That is for one claim, and the mean of the two varies less.
test('on lasting volatility the default stays under 6%, and the published bootstrap exceeds 8%', async () => {
  const rateWith = async (cautious) => {
    const resampling = { draws: 19, cautious }
    const { rates } = await simulate({ design: 'garchTwins', criterion: 1, resampling, replications: 1000 })
    return (rates[0] + rates[1]) / 2
  }
  expect(await rateWith(undefined)).toBeLessThan(0.06)
  expect(await rateWith(false)).toBeGreaterThan(0.08)
})

// At the 5% level the page has 4.5% for the largest p, which keeps within 37 of 500 with a chance of 99.9%. A rate of
// 10% fails with a chance of 97%.
test('on the boundary the published minimum rejects far too often, and the largest p does not', async () => {
  const { rates, verdict } = await simulate({
    design: 'boundaryPair',
    resampling: { draws: 39 },
    replications: 500,
  })
  expect(rates[0]).toBeLessThan(0.075)
  expect(rates[1]).toBeGreaterThan(0.25)
  expect(verdict.tone).toBe('finding')
})
