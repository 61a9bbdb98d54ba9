import { expect, test } from 'vitest'
import { cautionsOf } from '@core/document/model'
import { obstaclesTo } from '@core/portfolio/feasible/unheldParts'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'

const columns = { Stocks: normals(1, 60, 1, 4), Bonds: normals(2, 60, 0.3, 2), Gold: normals(3, 60, 0.5, 5) }
const benchmark = { name: '60/40', weights: { Stocks: 0.6, Bonds: 0.4 } }
const ALL = Object.keys(columns)
const resampling = { draws: 39 }

test.each([
  { kind: 'efficiency', resampling },
  { kind: 'admissibility', resampling },
  { kind: 'portfolio', objective: 'dominate' },
])('$kind warns under the verdict of a part of the benchmark that is no asset', async (settings) => {
  const cautionsWith = async (assets) =>
    cautionsOf((await analyse(columns, { ...settings, benchmark, assets })).document).join()
  expect(await cautionsWith(['Bonds', 'Gold'])).toContain(
    '“60/40” holds 60% “Stocks”, which is not among the assets.',
  )
  expect(await cautionsWith({ source: 0 })).not.toContain('60/40')
})

test('a single series is pointed out only when no mix dominates it', async () => {
  const warningsAt = async (shift) => {
    const Index = columns.Bonds.map((value) => value + shift)
    const settings = { kind: 'portfolio', objective: 'dominate', benchmark: 'Index', assets: ALL }
    return (await analyse({ ...columns, Index }, settings)).result.warnings.join()
  }
  expect(await warningsAt(3)).toContain('“Index” is not among the assets')
  expect(await warningsAt(-1)).toBe('')
})

const factsOf = (settings, assets = ALL, mix = benchmark) =>
  obstaclesTo(mix, assets, settings).map(({ fact }) => fact)

test.each([
  [{ bounds: { max: 0.5 } }, '60% “Stocks”, which breaks the limit that each weight is at most 50%.'],
  [{ bounds: { assets: { Bonds: { min: 0.5 } } } }, '40% “Bonds”, which breaks the limit that Bonds is at'],
  [{ bounds: { min: 0.1 } }, '“Bonds”, which breaks the limit that each weight is at least 10%.'],
  [
    { constraints: [{ name: 'Risky', weights: { Stocks: 1, Gold: 1 }, max: 0.5 }] },
    '60% “Stocks”, which breaks the limit that Risky is at most 50%.',
  ],
  [{ groups: [['Stocks', 'Gold'], ['Bonds']] }, '60% “Stocks” and 40% “Bonds”, which no one group allows.'],
])('names the limit that keeps a part from its weight %#', (settings, fact) => {
  expect(factsOf(settings)).toEqual([expect.stringContaining(fact)])
})

test('names a short part, and a part that is the risk-free rate', () => {
  expect(factsOf({}, ALL, { name: 'Geared', weights: { Stocks: 1.3, Bonds: -0.3 } })).toEqual([
    '“Geared” holds −30% “Bonds”, which breaks the limit that each weight is at least 0%.',
  ])
  const [obstacle] = obstaclesTo(benchmark, ['Stocks', 'Gold'], { riskFree: 'Bonds' })
  expect(obstacle.fact).toContain('subtracted as the risk-free rate')
  expect(obstacle.missing).toBeUndefined()
})

test.each([
  ['a limit is just met', { bounds: { max: 0.6 } }, ALL],
  ['one group allows it', { bounds: { min: 0.1 }, groups: [ALL, ['Stocks', 'Bonds']] }, ALL],
  ['the benchmark is itself an asset', {}, ['Gold', benchmark]],
  ['an asset holds the part', {}, ['Bonds', { name: 'Shares', weights: { Stocks: 1 } }]],
  ['a limit is not filled in yet', { constraints: [{ weights: {} }] }, ALL],
])('says nothing when %s', (_, settings, assets) => {
  expect(factsOf(settings, assets)).toEqual([])
})
