import { afterAll, expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { footnoteOf } from '@core/report/footnote'
import { ASSETS, market, total, withGap } from '../../support/backtest'
import { csvOf, normals } from '../../support/data'
import { scratchFolder } from '../../support/scratch'
import { printedFor, workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

const COLUMNS = { ...market(1, 80), Rate: normals(9, 80, 0.3, 0.02) }
const resampling = { draws: 50 }
const backtest = (name, settings = {}) => ({
  kind: 'portfolio',
  name,
  assets: ASSETS,
  backtest: { window: 20, cost: 0.2 },
  ...settings,
})
const resultsOf = async (text, ...analyses) => {
  const data = [{ file: scratch.write('funds.csv', text), values: 'percent' }]
  return (await printedFor(scratch.write('study.json', JSON.stringify({ data, analyses })))).results
}
const undated = (text) => text.replace(/^[^,]*,/gm, '')
const gapped = csvOf({ ...COLUMNS, B: withGap(withGap(COLUMNS.B, 40, 42), 79, 80) })

test.each([
  ['dated rows', csvOf(COLUMNS), 60],
  ['undated rows', undated(csvOf(COLUMNS)), 60],
  ['dated rows with gaps', gapped, 57],
  ['undated rows with gaps', undated(gapped), 57],
])('on %s, a comparison with a named backtest is the backtest’s own', async (_, text, rows) => {
  const [built, compared] = await resultsOf(
    text,
    backtest('Rule', { benchmark: 'Index', riskFree: 'Rate' }),
    { kind: 'dominance', series: ['Rule', 'Index'], riskFree: 'Rate' },
  )
  const { from, observations, comparisons, performance } = built.backtest
  expect(compared).toMatchObject({ from, observations: rows, backtests: [{ name: 'Rule', series: ASSETS }] })
  expect(observations).toBe(rows)
  compared.pairs.forEach(({ statistic, pValue }, at) => {
    expect(statistic).toBeCloseTo(comparisons[0].test.pairs[at].statistic, 9)
    expect(pValue).toBe(comparisons[0].test.pairs[at].pValue)
  })
  expect(compared.performance[0].sharpe).toBeCloseTo(performance[1].sharpe, 9)
  expect(compared.warnings.join()).not.toMatch(/fitted|hindsight/)
})

test('two backtests with one record are told so, in words about backtests', async () => {
  const compared = { kind: 'dominance', series: ['One', 'Two'], resampling }
  await expect(resultsOf(csvOf(COLUMNS), backtest('One'), backtest('Two'), compared)).rejects.toThrow(
    'The backtests “One” and “Two” have the same record',
  )
})

test('backtests on the same assets each warn, and one on other assets does not', async () => {
  const results = await resultsOf(
    csvOf(COLUMNS),
    backtest('One'),
    backtest('Two', { objective: 'variance' }),
    backtest('Other', { assets: ['Index', 'A'] }),
    { kind: 'dominance', series: ['One', 'Two', 'Other'], resampling },
  )
  const warned = results.map(({ warnings }) =>
    warnings.some((one) => one.startsWith('This is one of 2 backtests')),
  )
  expect(warned).toEqual([true, true, false, false])
  expect(results[3].ranking).toHaveLength(3)
})

test('an asset that was built with hindsight is still warned of in the record’s comparison', async () => {
  const results = await resultsOf(
    csvOf(COLUMNS),
    { kind: 'portfolio', name: 'Fitted', assets: ['A', 'B'] },
    backtest('Rule', { assets: ['Fitted', 'C'] }),
    { kind: 'dominance', series: ['Rule', 'Index'], resampling },
  )
  expect(results[2].warnings.join()).toContain('The weights of “Fitted” were fitted to rows')
})

test('a comparison follows a change to the backtest, and the warning of rivals is not stored', async () => {
  const { workbench } = workbenchInThisThread()
  const data = [
    { file: workbench.files.add('funds.csv', new TextEncoder().encode(csvOf(COLUMNS))), values: 'percent' },
  ]
  const comparison = analysisSchema.parse({ kind: 'dominance', series: ['Rule', 'Index'], resampling })
  const rules = ['lpm', 'variance'].map((objective) => analysisSchema.parse(backtest('Rule', { objective })))
  for (const rule of rules) {
    const { result } = await workbench.run(data, comparison, {}, [rule])
    const { returns } = (await workbench.run(data, rule)).result.backtest
    expect(result.means[0]).toBeCloseTo(total(returns) / 60, 9)
    expect(footnoteOf(result, await workbench.sources(data))).toContain('Rule is the out-of-sample record')
  }
  const warningsBeside = async (others) =>
    (await workbench.run(data, rules[0], {}, others)).result.warnings.join()
  expect(await warningsBeside([rules[1]])).toContain('hindsight again')
  expect(await warningsBeside([])).not.toContain('hindsight again')
})
