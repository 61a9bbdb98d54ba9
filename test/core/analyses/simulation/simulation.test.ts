import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { pooledErrors, pooledPValues } from '@core/analyses/simulation/rates'
import { verdictsOf } from '@core/document/model'
import { DESIGN_WORDS, DESIGNS } from '@core/models/designs/catalogue'
import { mean, range, standardDeviation } from '@core/numeric'
import { analyse, inThisThread, simulate, tableTitled } from '../../../support/analyse'
import { normals } from '../../../support/data'

const SMALL = { sampleSizes: [40], replications: 10, resampling: { draws: 19 } }

test.each(DESIGNS.filter((design) => !DESIGN_WORDS[design].needsData))(
  '%s runs each of its tests',
  async (design) => {
    for (const name of DESIGN_WORDS[design].tests) {
      const [sampleSize, resampling] = name === 'spanning' ? [30, {}] : [20, { method: 'iid', draws: 1 }]
      const { result } = await simulate({
        ...SMALL,
        design,
        test: name,
        sampleSizes: [sampleSize],
        resampling,
      })
      expect(result.rates[0]).toMatchObject({ replications: 10, sampleSize })
    }
  },
)

test('gives a rate with its binomial error for each sample size, block size and claim', async () => {
  const settings = { sampleSizes: [90, 30], blockSizes: [2, 5], replications: 40, parameters: { shift: 1.5 } }
  const { result, document } = await simulate({ ...SMALL, ...settings })
  expect(
    result.rates.map(({ sampleSize, blockSize, truth }) => `${sampleSize} ${blockSize} ${truth}`),
  ).toEqual(
    [30, 90].flatMap((rows) => [2, 5].flatMap((size) => [`${rows} ${size} false`, `${rows} ${size} true`])),
  )
  for (const { rate, standardError, byLevel } of result.rates) {
    expect(standardError).toBeCloseTo(Math.sqrt((rate * (1 - rate)) / 40), 12)
    expect(byLevel[4]).toEqual({ level: 0.05, rate })
  }
  expect(result.rates[4].rate).toBeGreaterThan(result.rates[0].rate)
  expect(tableTitled(document, 'How often').rows).toHaveLength(8)
  expect(document.blocks.find(({ charts }) => charts).charts.map(({ title }) => title)).toEqual([
    'By sample size',
    'By block size',
    'By level',
  ])
})

test('one draw rejects where the statistic exceeds the quantile of all the draws', () => {
  const draws = range(100).map((rank) => rank + 1)
  const statistics = draws.map((_, index) => [95, 95.5, 0, 200][index % 4])
  const pValues = pooledPValues(draws.map((draw, index) => [[statistics[index], draw]]))
  expect(pValues.slice(0, 4)).toEqual([0.06, 0.05, 1, 0].map((value) => expect.closeTo(value, 12)))
})

test('its standard error matches the spread of the rate over fresh experiments', () => {
  const experiment = (seed) => {
    const [statistics, draws] = [normals(seed, 300, 1.5), normals(seed + 1000, 300)]
    return statistics.map((statistic, index) => [[statistic, draws[index]]])
  }
  const rates = range(200).map((seed) =>
    mean(pooledPValues(experiment(seed)).map((pValue) => Number(pValue <= 0.05 + 1e-12))),
  )
  const errors = pooledErrors({ byClaim: range(8).map(experiment), alpha: 0.05, seed: 1 })
  expect(mean(errors) / standardDeviation(rates)).toBeCloseTo(1, 0.3)
  expect(mean(errors)).toBeGreaterThan(1.4 * Math.sqrt(0.25 / 300))
})

test('says when a test rejects too often, and measures no false alarms where no claim is true', async () => {
  const dependent = {
    design: 'garchTwins',
    parameters: { reaction: 0.15, memory: 0.84 },
    resampling: { method: 'iid', draws: 19 },
  }
  const { verdict } = await simulate({ ...dependent, criterion: 1, sampleSizes: [300], replications: 100 })
  expect(verdict).toMatchObject({
    tone: 'caution',
    sentence: expect.stringContaining('which is too often'),
  })
  const crossing = await simulate({ ...SMALL, design: '3c', criterion: 1, sampleSizes: [600] })
  expect(crossing.verdict.sentence).toBe(
    'At the 5% level the test catches a false claim in 100.0% of samples.',
  )
  expect(crossing.verdict.detail).toContain('false alarms are not measured')
})

test('shows rates as they arrive, without a verdict', async () => {
  const partials = []
  const progress = (share, soFar) => share < 1 && partials.push(soFar())
  await simulate({ ...SMALL, replications: 20 }, { ...inThisThread, progress })
  expect(partials.map(({ rates }) => rates[0].replications)).toEqual(range(19).map((done) => done + 1))
  expect(verdictsOf(analysisOf('simulation').present(partials[6]))[0].sentence).toBe(
    'No verdict yet: 7 of 20 samples are tested.',
  )
})

test('leaves out and counts the samples with too few distress rows', async () => {
  const { result } = await simulate({
    ...SMALL,
    sampleSizes: [50],
    replications: 30,
    distress: { threshold: 0 },
  })
  const left = 30 - result.rates[0].replications
  expect(left > 0 && left < 30).toBe(true)
  expect(result.warnings.join()).toContain(`Left out ${left} of the samples of 50 rows`)
})

test('takes its moments from the user’s assets, and names them', async () => {
  const columns = { Calm: normals(1, 200, 1, 2), Wild: normals(2, 200, -1, 6) }
  const settings = {
    kind: 'simulation',
    ...SMALL,
    design: 'ownEqual',
    assets: ['Calm', 'Wild'],
    sampleSizes: [400],
  }
  const { result, document } = await analyse(columns, settings)
  expect(result.rates[0]).toMatchObject({ truth: 'false', rate: 1 })
  expect(result.population).toMatchObject({ observations: 200, weights: { Calm: 0.5, Wild: 0.5 } })
  expect(tableTitled(document, 'The portfolio').rows.map(([name]) => name)).toEqual(['Calm', 'Wild'])
})

test.each([
  [{ design: '1a', test: 'efficiency' }, 'Set the test (test) to maximality, dominance or headline'],
  [{ test: 'headline', approach: 'oneDraw' }, 'One draw gives no headline'],
  [{ test: 'marginalUtility', criterion: 1 }, 'to 2 or 3'],
  [{ parameters: { count: 3 } }, 'no such parameter (parameters.count)'],
  [{ design: 'ownTangency' }, 'Choose at least two assets'],
  [{ design: 'ownTangency', assets: ['A', 'B'] }, 'There are no data'],
  [{ assets: ['A', 'B'] }, 'makes its own data'],
  [
    { test: 'efficiency', distress: { threshold: 0 } },
    'Only a comparison of series takes that setting (distress)',
  ],
  [{ design: '2a', residuals: { garch: true } }, 'does not take that setting (residuals)'],
  [{ approach: 'oneDraw', resampling: { method: 'subsample' } }, 'Subsampling makes no draws'],
  [{ blockSizes: [4], resampling: { method: 'iid' } }, 'draws no blocks'],
  [{ blockSizes: [30] }, 'Samples of 40 rows (sampleSizes) cannot be tested. A block size'],
  [{ design: 'garchTwins', parameters: { memory: 0.9 } }, 'add up to 1 or more'],
])('refuses %o with a remedy', async (settings, message) => {
  await expect(simulate({ ...SMALL, ...settings })).rejects.toThrow(message)
})
