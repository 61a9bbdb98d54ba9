import { expect, test } from 'vitest'
import { withRenamed } from '@core/analyses/built'
import { guessRoles, withoutSource } from '../../../src/renderer/questions/series'

test('removing a source leaves each whole source meaning the same series', () => {
  const sources = ['A', 'B', 'C'].map((name) => ({ entry: { columns: { heading: name } } }))
  const options = {
    series: { source: 2 },
    distress: { assets: { source: 1 } },
    residuals: { factors: { source: 0 } },
  }
  expect(withoutSource(options, sources, sources[1])).toEqual({
    series: { source: 1 },
    distress: { assets: ['B'] },
    residuals: { factors: { source: 0 } },
  })
})

test('a renamed portfolio is renamed in the limits too', () => {
  const using = (name) => ({
    assets: [name, 'A'],
    bounds: { max: 1, assets: { [name]: { max: 0.5 } } },
    constraints: [{ weights: { [name]: 1, A: 2 }, max: 1 }],
    groups: [[name], ['A']],
  })
  expect(withRenamed(using('Old'), 'Old', 'New')).toEqual(using('New'))
})

test('a new question starts from the newest mix that has all its parts', () => {
  const columns = ['Bonds', 'SPY'].map((heading) => ({ heading, unit: 'percent' }))
  const sources = [{ entry: { columns: { Bonds: 'Bonds', SPY: 'SPY' } }, preview: { columns } }]
  const mixes = [
    { name: 'Older', weights: { SPY: 1 } },
    { name: '60/40', weights: { SPY: 0.6, Bonds: 0.4 } },
    { name: 'Broken', weights: { Gone: 1 } },
    { name: 'Holds it', weights: { Broken: 1 } },
  ]
  expect(guessRoles(sources)).toMatchObject({ benchmark: 'SPY', investments: ['Bonds'] })
  expect(guessRoles(sources, mixes)).toMatchObject({ benchmark: '60/40', investments: ['SPY', 'Bonds'] })
})
