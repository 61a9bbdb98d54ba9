import { expect, test } from 'vitest'
import { withRenamed } from '@core/analyses/built'
import { withoutSource } from '../../../src/renderer/questions/series'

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
