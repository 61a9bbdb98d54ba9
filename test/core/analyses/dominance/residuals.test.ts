import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { BootstrapSampler } from '@core/resampling/bootstrapSampler'
import { randomStream } from '@core/resampling/random'
import { compare, tableTitled } from '../../../support/analyse'
import { dominance } from '../../../support/cli'
import { garchReturns, normals, plus } from '../../../support/data'
import { gapOfCriterion, leastSquares, residualsByDefinition } from '../../../support/definitions'
import { scratchFolder } from '../../../support/scratch'
import { hasShared, shared } from '../../../support/shared'

const F = normals(3, 41, 1, 4)
const [A, B] = [plus(normals(1, 41, 0.2, 2), 1.5, F), plus(normals(2, 41), 0.5, F)]
const styled = (settings, columns = { A, B, F }) => compare(columns, { series: ['A', 'B'], ...settings })
const second = (values) => values.sort((x, y) => y - x)[1]

test.each([1, 3])(
  'at order %i each window has its own regression on the factor and the series’ own lag',
  async (criterion) => {
    const { result } = await styled({
      criterion,
      residuals: { factors: ['F'], lags: 1 },
      resampling: { method: 'subsample', sizes: [15] },
    })
    const statistic = (start, size) => {
      const rows = (values, lag = 0) => values.slice(start + 1 - lag, start + 1 - lag + size)
      const [a, b] = [A, B].map((series) => residualsByDefinition(rows(series), [rows(F), rows(series, 1)]))
      return gapOfCriterion(a, b, criterion) / Math.sqrt(size)
    }
    expect(result).toMatchObject({ observations: 40, from: '2000-02' })
    expect(result.pairs[0].statistic).toBeCloseTo(statistic(0, 40), 6)
    expect(result.pairs[0].criticalValues[1].value).toBeCloseTo(
      second(range(26).map((start) => statistic(start, 15))),
      6,
    )
  },
)

test.each([
  [2, undefined],
  [3, undefined],
  ['markowitz', 2],
])(
  'a draw keeps the factor, refits, and is set against the sample (criterion %s, distress at %s)',
  async (criterion, threshold) => {
    const resampling = { method: 'circular', blockSize: 3, draws: 39 }
    const distress = threshold && { threshold, assets: ['F'] }
    const { result } = await styled({ criterion, residuals: { factors: ['F'] }, distress, resampling })
    const tested = F.map((value) => value <= (threshold ?? Infinity))
    const fitted = [A, B].map((series) => residualsByDefinition(series, [F]))
    const sample = fitted.map((residuals) => residuals.filter((_, row) => tested[row]))
    const draws = range(39).map((draw) => {
      const picks = [
        ...new BootstrapSampler(resampling, Float64Array.from(tested, Number)).pickRows(
          randomStream(1, draw),
        ),
      ]
      const [a, b] = [A, B].map((series, index) => {
        const rebuilt = plus(
          picks.map((row) => fitted[index][row]),
          leastSquares(series, [F])[1],
          F,
        )
        return [
          ...residualsByDefinition(rebuilt, [F]).filter((_, row) => tested[picks[row]]),
          ...sample[index],
        ]
      })
      const [count, drawn] = [sample[0].length, a.length - sample[0].length]
      const weightsA = a.map((_, row) => (row < drawn ? count / drawn : -1))
      const span = criterion === 3 ? { low: Math.min(...sample.flat()), top: Math.max(...sample.flat()) } : {}
      return gapOfCriterion(a, b, criterion, { weightsA, ...span }) / Math.sqrt(count)
    })
    expect(result.pairs[0].statistic).toBeCloseTo(
      gapOfCriterion(...sample, criterion) / Math.sqrt(sample[0].length),
      6,
    )
    expect(result.pairs[0].criticalValues[1].value).toBeCloseTo(second(draws), 6)
  },
)

test('the contact set sharpens refitted draws', async () => {
  const factor = normals(3, 600, 0, 3)
  const columns = {
    A: plus(normals(1, 600, 1, 1.8), 1, factor),
    B: plus(normals(2, 600), 0.5, factor),
    F: factor,
  }
  const [plain, sharp] = await Promise.all(
    [false, true].map((contactSet) =>
      styled({ contactSet, residuals: { factors: ['F'] }, resampling: { draws: 199 } }, columns),
    ),
  )
  expect(sharp.result.pairs[0].criticalValues[1].value).toBeLessThan(
    0.7 * plain.result.pairs[0].criticalValues[1].value,
  )
})

test('shows the fitted parameters of a regression followed by ARMA-GARCH, and says what is compared', async () => {
  const factor = normals(3, 1500)
  const columns = {
    A: plus(garchReturns(1, 1500, { ar: 0.5 }), 2, factor),
    B: garchReturns(2, 1500),
    F: factor,
  }
  const { result, document, verdict } = await styled(
    { residuals: { factors: ['F'], garch: true, arma: true }, resampling: { draws: 19 } },
    columns,
  )
  const [{ regression, garch }] = result.residuals.models
  expect(Math.abs(regression.slopes[0].value - 2)).toBeLessThan(0.15)
  expect(Math.abs(garch.ar.value - 0.5)).toBeLessThan(0.15)
  expect(tableTitled(document, 'ARMA(1,1)-GARCH').rows).toHaveLength(12)
  expect(tableTitled(document, 'Regressions').rows.map(([, term]) => term)).toContain('F')
  expect(verdict.sentence).toContain('After allowing for F and past returns, on standardised shocks alone')
  expect(verdict.detail).toContain('shapes of the shocks')
})

test('the Gaussian bootstrap runs without refitting, and says so', async () => {
  const { result } = await styled({ residuals: { factors: ['F'] }, resampling: { method: 'gaussian' } })
  expect(result.residuals.refit).toBe(false)
  expect(result.warnings.join()).toContain('p-values ignore their error')
})

test.skipIf(!hasShared)('a whole French factor file can serve as the factors', () => {
  const data = ['6_Portfolios_2x3.CSV', 'F-F_Research_Data_Factors.CSV'].map((file) => ({
    file: shared(`data/french/${file}`),
  }))
  const analysis = {
    kind: 'dominance',
    series: ['BIG LoBM', 'BIG HiBM'],
    riskFree: 'RF',
    residuals: { factors: { source: 1 } },
    resampling: { draws: 20 },
  }
  const scratch = scratchFolder()
  const { stdout } = dominance(
    'run',
    scratch.write('s.json', JSON.stringify({ data, analyses: [analysis] })),
    '--json',
  )
  scratch.remove()
  expect(JSON.parse(stdout).results[0].residuals.factors).toEqual(['Mkt-RF', 'SMB', 'HML'])
})

test('a factor’s unit does not turn plain numbers into percentages', async () => {
  const settings = { series: ['A', 'B'], residuals: { factors: ['F'] }, resampling: { draws: 20 } }
  const { result } = await compare({ A, B, F }, settings, { A: 'level', B: 'level', F: 'percent' })
  expect(result.scale).toBe('level')
})

const stale = [...normals(1, 150), ...new Array(150).fill(0)]

test.each([
  [
    { residuals: { factors: ['F', 'G'] } },
    { A, B, F, G: F.map((value) => 2 * value) },
    /singular: on these rows “G” is constant, or a combination/,
  ],
  [{ residuals: { factors: ['A'] } }, undefined, /explain “A” completely/],
  [{ residuals: { factors: ['F'] } }, { A, B: plus(A, 1, F), F }, /same residuals/],
  [{ residuals: { garch: true } }, undefined, /needs at least 50 rows/],
  [{ residuals: { garch: true } }, { A: stale, B: normals(2, 300) }, /GARCH fit for “A” does not converge/],
  [{ residuals: { arma: true, garch: false } }, undefined, /together with GARCH/],
  [{ residuals: { lags: 35 } }, undefined, /35 lags leave too few/],
  [{ residuals: { lags: 1, refit: true }, resampling: { method: 'gaussian' } }, undefined, /cannot refit/],
  [{ residuals: { lags: 3 }, resampling: { method: 'subsample' } }, undefined, /sizes of at least 8/],
])('names the cause and the remedy %#', async (settings, columns, message) => {
  await expect(styled(settings, columns)).rejects.toThrow(message)
})
