import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { inPage } from '../fakeHost'

const { backtestBothSets } = await inPage(() => import('../../../src/renderer/questions/goTo'))
const { guessRoles } = await inPage(() => import('../../../src/renderer/questions/series'))
const { firstSpanning, holding } = await inPage(() => import('../../../src/renderer/questions/spanning'))
const { useAnalyses } = await inPage(() => import('../../../src/renderer/stores/analyses'))
const { useData } = await inPage(() => import('../../../src/renderer/stores/data'))
const { useHistory } = await inPage(() => import('../../../src/renderer/stores/history'))

/** `gaps` has each series' count of missing values. */
const sourceOf = (id, gaps, facts = {}) => ({
  id,
  entry: { file: `${id}.csv`, columns: Object.fromEntries(Object.keys(gaps).map((name) => [name, name])) },
  preview: {
    facts: { rows: 200, frequency: 'monthly', lastDate: '2020-12', ...facts },
    columns: Object.entries(gaps).map(([heading, missing]) => ({ heading, missing, unit: 'percent' })),
  },
})
const FUNDS = sourceOf(1, { Young: 50, SPY: 0, IEF: 0, DBC: 0, RF: 0 })
const OTHERS = sourceOf(2, { Gold: 0, Silver: 0 })

describe('a first test', () => {
  const first = (sources, mixes = []) => firstSpanning(guessRoles(sources, mixes), sources, mixes)

  test('holds the market, and adds one series without gaps', () => {
    expect(first([FUNDS])).toEqual({ kind: 'spanning', assets: ['SPY'], added: ['IEF'], riskFree: 'RF' })
  })

  test('without a market takes the first two series that have the fewest gaps', () => {
    expect(first([OTHERS])).toEqual({ kind: 'spanning', assets: ['Gold'], added: ['Silver'] })
    expect(first([sourceOf(1, { A: 9, B: 0, C: 1, D: 0 })])).toMatchObject({ assets: ['B'], added: ['D'] })
  })

  test('holds the user’s mix, and adds a series that it lacks', () => {
    const mix = { name: '60/40', weights: { SPY: 0.6, IEF: 0.4 } }
    expect(first([FUNDS], [mix])).toMatchObject({ assets: ['60/40'], added: ['DBC'] })
  })

  test('of a long daily history takes the last years that the files share', () => {
    const daily = (rows) => [
      sourceOf(1, { A: 0 }, { rows, frequency: 'daily', lastDate: '2024-03-08' }),
      sourceOf(2, { B: 0 }, { rows, frequency: 'daily', lastDate: '2018-01-31' }),
    ]
    expect([6000, 1000].map((rows) => first(daily(rows)).from)).toEqual(['2016', undefined])
  })
})

test('a candidate that becomes held is a candidate no longer', () => {
  const options = { kind: 'spanning', assets: ['SPY'], added: { source: 1 } }
  expect(holding(['SPY', 'Gold'], options, [FUNDS, OTHERS])).toEqual({
    assets: ['SPY', 'Gold'],
    added: ['Silver'],
  })
})

describe('in a project', () => {
  let analyses
  beforeEach(() => {
    setActivePinia(createPinia())
    useData().sources = [FUNDS, OTHERS]
    analyses = useAnalyses()
  })
  afterEach(() => analyses.become([]))

  function ask(more) {
    analyses.add({ kind: 'spanning', assets: ['SPY', 'IEF'], added: ['DBC'], ...more })
    return analyses.selected.options
  }

  /** Returns the analyses that the button adds. */
  function backtest(options) {
    const before = analyses.all.length
    backtestBothSets(options)
    return analyses.all.slice(before).map((added) => added.options)
  }

  test('added assets follow a change of name, and the removal of another file', () => {
    ask({ bounds: { assets: { DBC: { max: 0.2 } } } })
    ask({ added: { source: 1 } })
    analyses.followRenaming(new Map([['DBC', 'Goods']]))
    analyses.removeSource(FUNDS)
    expect(analyses.all.map(({ options }) => options)).toMatchObject([
      { added: ['Goods'], bounds: { assets: { Goods: { max: 0.2 } } } },
      { added: { source: 0 } },
    ])
  })

  test('both sets are backtested alike, and their records are compared', () => {
    const sample = { from: '2010', riskFree: 'RF', riskAversion: 5 }
    const common = {
      ...sample,
      kind: 'portfolio',
      objective: 'lpm',
      benchmark: { name: 'Equal weights of held assets', weights: { SPY: 0.5, IEF: 0.5 } },
      backtest: { cost: 0.1 },
    }
    expect(backtest(ask({ ...sample, title: 'Mine', alpha: 0.1, rolling: { window: 60 } }))).toEqual([
      { ...common, name: 'Held only', assets: ['SPY', 'IEF'] },
      { ...common, name: 'Held + DBC', assets: ['SPY', 'IEF', 'DBC'] },
      expect.objectContaining({ series: ['Held + DBC', 'Held only'], riskAversion: 5 }),
    ])
    expect(analyses.selected.options.kind).toBe('dominance')
  })

  test('limits on added assets bind only the wide set, and a floor only the held assets', () => {
    const constraints = [
      { weights: { SPY: 1, DBC: 1 }, max: 0.7 },
      { weights: { DBC: 1 }, max: 0.3 },
    ]
    const [narrow, wide] = backtest(ask({ bounds: { min: 0.1, assets: { DBC: { max: 0.2 } } }, constraints }))
    expect(narrow.bounds).toEqual({ min: 0.1, assets: {} })
    expect(narrow.constraints).toEqual([{ weights: { SPY: 1 }, max: 0.7 }])
    expect(wide.bounds).toEqual({ min: 0.1, assets: { DBC: { min: 0, max: 0.2 } } })
    expect(wide.constraints).toEqual(constraints)
  })

  test.each(['Young', 'Gold'])(
    '%s may have other dates, so the narrow set lists it but cannot hold it',
    (name) => {
      const [narrow, wide] = backtest(ask({ added: [name] }))
      expect(narrow).toMatchObject({ assets: ['SPY', 'IEF', name], groups: [['SPY', 'IEF']] })
      expect(wide.assets).toEqual(narrow.assets)
      expect(wide.groups).toBeUndefined()
    },
  )

  test('a single held asset is its own record', () => {
    expect(backtest(ask({ assets: ['SPY'] }))).toMatchObject([
      { assets: ['SPY', 'DBC'], benchmark: 'SPY' },
      { series: ['Held + DBC', 'SPY'] },
    ])
  })

  test('the benchmark takes apart a mix that is written out, and is a built portfolio if one is held', () => {
    const tilt = { name: 'Tilt', weights: { SPY: 0.5, IEF: 0.5 } }
    expect(backtest(ask({ assets: ['SPY', tilt] }))[0].benchmark.weights).toEqual({ SPY: 0.75, IEF: 0.25 })
    expect(backtest(ask({ assets: ['SPY', 'Built'] }))[0].benchmark).toBe('Built')
  })

  test('a second click adds nothing, even after renaming, and another period gets its own names', () => {
    const options = ask()
    const [narrow] = backtest(options)
    const comparison = analyses.selectedId
    analyses.renamePortfolio(narrow, 'Today')
    analyses.selectedId = analyses.all[0].id
    expect(backtest(options)).toEqual([])
    expect(analyses.selectedId).toBe(comparison)
    options.from = '2010'
    expect(backtest(options).at(-1).series).toEqual(['Held + DBC (2)', 'Held only'])
  })

  test('one undo takes it all back', async () => {
    const options = ask()
    const history = useHistory()
    backtest(options)
    await nextTick()
    history.undo()
    expect(analyses.all).toHaveLength(1)
  })
})
