// How often a comparison rejects a true claim, over many made-up samples.
import { expect, test } from 'vitest'
import { compare, rejectionRate } from '../../../support/analyse'
import { apart, garchReturns, normals, plus } from '../../../support/data'

const twins = (seed) => ({ A: normals(seed, 150, 0, 3), B: normals(seed + 1, 150, 0, 3) })

test.each(['stationary', 'block', 'moving', 'circular', 'iid', 'gaussian'])(
  'the %s bootstrap rejects a true boundary null about as often as its level',
  async (method) => {
    const rate = await rejectionRate(150, (seed) => ({ A: normals(seed, 150), B: normals(seed + 1, 150) }), {
      resampling: { method },
    })
    expect(rate).toBeGreaterThan(0.05)
    expect(rate).toBeLessThan(0.16)
  },
)

test.each([3, 6, 'prospect', 'markowitz'])(
  'criterion %s rejects a true boundary null about as often as its level',
  async (criterion) => {
    const rate = await rejectionRate(150, twins, { criterion })
    expect(rate).toBeGreaterThan(0.05)
    expect(rate).toBeLessThan(0.17)
  },
)

test('the contact set finds a small violation that a clear lead elsewhere hides, and keeps its level', async () => {
  // B plainly fails to dominate A, so a rate of one half means that A's violation is never found.
  const columnsOf = (seed) => ({ A: normals(seed, 500, 1, 2), B: normals(seed + 1, 500, 0, 1) })
  expect(await rejectionRate(20, columnsOf, { contactSet: false })).toBeLessThan(0.6)
  expect(await rejectionRate(20, columnsOf, { contactSet: true })).toBeGreaterThan(0.8)
  expect(await rejectionRate(100, twins, { contactSet: true })).toBeLessThan(0.17)
})

test.each(['stationary', 'moving', 'gaussian'])(
  'the %s bootstrap keeps its level in distress',
  async (method) => {
    const columnsOf = (seed) => ({ A: normals(seed, 400), B: normals(seed + 1, 400) })
    const rate = await rejectionRate(120, columnsOf, { distress: { threshold: 0 }, resampling: { method } })
    expect(rate).toBeGreaterThan(0.05)
    expect(rate).toBeLessThan(0.17)
  },
)

test.each(['stationary', 'gaussian'])(
  'the %s bootstrap keeps its level on unequal lengths',
  async (method) => {
    const rate = await rejectionRate(150, (seed) => apart(normals(seed, 80), normals(seed + 1, 240)), {
      paired: false,
      resampling: { method },
    })
    expect(rate).toBeGreaterThan(0.05)
    expect(rate).toBeLessThan(0.17)
  },
)

test('refitting keeps the level where ignoring the estimation error does not', async () => {
  // A factor with a high mean carries the slope's error into the intercept.
  const columnsOf = (seed) => {
    const factor = normals(seed + 2, 150, 2)
    return { A: plus(normals(seed, 150), 1, factor), B: plus(normals(seed + 1, 150), 0.3, factor), F: factor }
  }
  const rateWith = (refit, contactSet) =>
    rejectionRate(100, columnsOf, { contactSet, residuals: { factors: ['F'], refit } })
  expect(await rateWith(false)).toBeGreaterThan(0.22)
  const rate = await rateWith(true)
  expect(rate).toBeGreaterThan(0.04)
  expect(rate).toBeLessThan(0.17)
})

test('GARCH residuals of like shocks keep the level, though the volatilities differ', async () => {
  const columnsOf = (seed) => ({
    A: garchReturns(seed, 300, { mean: 1 }),
    B: garchReturns(seed + 1, 300, { omega: 2, alpha: 0.25, beta: 0.6 }),
  })
  const rate = await rejectionRate(50, columnsOf, { residuals: { garch: true }, resampling: { draws: 39 } })
  expect(rate).toBeGreaterThan(0.02)
  expect(rate).toBeLessThan(0.2)
})

test.each(['iid', 'stationary'])(
  'refitted GARCH draws of the %s bootstrap lean to neither series',
  async (method) => {
    // The shocks' own means differ, and draws that kept too much or too little of that would favour one side.
    const columns = Object.fromEntries(
      Object.entries({ A: 9, B: 1 }).map(([name, seed]) => [
        name,
        garchReturns(seed, 500, { omega: 2, alpha: 0.25, beta: 0.6 }),
      ]),
    )
    const { result } = await compare(columns, {
      residuals: { garch: true },
      resampling: { method, draws: 399 },
    })
    const [forward, backward] = result.pairs.map(({ criticalValues }) => criticalValues[0].value)
    expect(Math.max(...result.pairs.map(({ statistic }) => statistic))).toBeGreaterThan(1)
    expect(Math.abs(forward - backward)).toBeLessThan(0.2)
  },
)
