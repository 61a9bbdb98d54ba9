import { describe, expect, test } from 'vitest'
import { followBenchmark, limitsWithout, mixIn } from '../../../src/renderer/questions/assetChoices'
import { firstPortfolio } from '../../../src/renderer/questions/firstPortfolio'

const mix = (weights, name = 'Mine') => ({ name, weights })
const known = {
  investments: ['SPY', 'IEF', 'GLD', 'EEM', 'RF'],
  mixes: [mix({ SPY: 0.6, IEF: 0.4 }, '60/40')],
}

/** Takes the steps from a test of SPY. A list is the user's own ticking, and anything else is a new benchmark. */
function assetsAfter(settings, ...steps) {
  const choices = { kind: 'efficiency', benchmark: 'SPY', riskFree: 'RF', ...settings }
  let last
  for (const step of steps) {
    if (Array.isArray(step)) choices.assets = step
    else {
      last = followBenchmark(choices, step, known, last)
      Object.assign(choices, { benchmark: step, assets: last.assets })
    }
  }
  return choices.assets.toSorted().join(' ')
}

describe('the assets follow the benchmark', () => {
  const some = { assets: ['GLD', 'EEM'] }

  test('the former series comes back, and the new one steps out of a test only', () => {
    expect(assetsAfter(some, 'GLD')).toBe('EEM SPY')
    expect(assetsAfter({ ...some, kind: 'portfolio' }, 'GLD')).toBe('EEM GLD SPY')
  })

  test('the parts of a mix are ticked, whether it is named or typed in', () => {
    expect(assetsAfter(some, '60/40')).toBe('EEM GLD IEF SPY')
    expect(assetsAfter(some, mix({}), mix({ IEF: 1 }))).toBe('EEM GLD IEF SPY')
  })

  test('passing through other benchmarks leaves no trace', () => {
    expect(assetsAfter(some, 'IEF', 'GLD', '60/40', 'RF', 'EEM', 'SPY')).toBe('EEM GLD')
  })

  test('a part that the user unticks stays so while the weights are edited', () => {
    expect(assetsAfter(some, '60/40', ['GLD', 'IEF'], mix({ SPY: 0.5, IEF: 0.5 }))).toBe('GLD IEF')
  })

  test('a list that the user has edited keeps the parts of the former mix', () => {
    expect(assetsAfter(some, '60/40', ['GLD', 'SPY', 'IEF'], 'EEM')).toBe('GLD IEF SPY')
  })

  test('no change leads to an error', () => {
    expect(assetsAfter({ ...some, bounds: { assets: { GLD: { max: 0.1 } } } }, 'GLD')).toBe('EEM GLD SPY')
    expect(assetsAfter(some, mix({ SPY: 0.5, RF: 0.5 }))).toBe('EEM GLD SPY')
    expect(assetsAfter({ benchmark: '60/40', assets: ['GLD'] }, 'GLD')).toBe('GLD')
  })
})

test('a mix of named mixes is taken apart, even if they hold each other', () => {
  const mixes = [...known.mixes, mix({ '60/40': 0.5, SPY: 0.25, GLD: 0.25 }, 'Bolder')]
  expect(mixIn('Bolder', mixes).weights).toEqual({ SPY: 0.55, IEF: 0.2, GLD: 0.25 })
  expect(mixIn('A', [mix({ B: 1 }, 'A'), mix({ A: 1 }, 'B')]).weights).toEqual({ A: 1 })
})

test('an asset that is left out leaves the limits too', () => {
  const limits = {
    bounds: { max: 0.9, assets: { Cash: { max: 1 }, A: { min: 0.1 } } },
    constraints: [{ weights: { Cash: 1 } }, { weights: { Cash: 1, A: 2 }, max: 1 }],
    groups: [['Cash'], ['Cash', 'A']],
  }
  expect(limitsWithout(limits, ['Cash'])).toEqual({
    bounds: { max: 0.9, assets: { A: { min: 0.1 } } },
    constraints: [{ weights: { A: 2 }, max: 1 }],
    groups: [['A']],
  })
})

describe('a first portfolio aims to dominate', () => {
  const roles = { benchmark: 'SPY', isMarket: true, investments: ['A', 'B', 'C'] }
  const facts = (means, gaps = []) =>
    ['SPY', 'A', 'B', 'C'].map((name, at) => ({ name, meanReturn: means[at], missing: gaps[at] ?? 0 }))
  const equal = { name: 'Equal weights', weights: { SPY: 0.25, A: 0.25, B: 0.25, C: 0.25 } }

  test('the market, if it can be beaten', () => {
    const first = firstPortfolio(roles, facts([1, 2, 0, 0]))
    expect(first).toMatchObject({ objective: 'dominate', benchmark: 'SPY', assets: ['A', 'B', 'C'] })
  })

  test('equal weights, if the market earned the most or there is none', () => {
    expect(firstPortfolio(roles, facts([3, 2, 0, 0])).benchmark).toEqual(equal)
    expect(firstPortfolio({ ...roles, isMarket: false }, facts([1, 2, 0, 0])).benchmark).toEqual(equal)
  })

  test('equal weights without the few series that have gaps', () => {
    const { benchmark, assets } = firstPortfolio(roles, facts([3, 2, 0, 0], [0, 12]))
    expect([Object.keys(benchmark.weights), assets.length]).toEqual([['SPY', 'B', 'C'], 4])
  })
})
