import { expect, test } from 'vitest'
import { distinctTitles } from '@core/analyses/titles'

const titlesOf = (...settings) =>
  distinctTitles(
    settings.map((more) => ({ title: 'Q', options: { kind: 'dominance', series: ['A', 'B'], ...more } })),
  )

test.each([
  [{}, { from: '2010' }, ['Q', 'Q (from 2010)']],
  [{ alpha: 0.01 }, {}, ['Q (level 1%)', 'Q (level 5%)']],
  [{}, { riskFree: 'RF' }, ['Q', 'Q (risk-free RF)']],
  [{ series: ['A', 'B', 'C'] }, {}, ['Q (with C)', 'Q (without C)']],
  [{ note: 'Mine' }, {}, ['Q', 'Q (2)']],
])('%j and %j are told apart as %j', (one, other, titles) => {
  expect(titlesOf(one, other)).toEqual(titles)
})

test('titles that differ already are left as they are', () => {
  const options = { kind: 'describe', series: ['A'], from: '2010' }
  expect(distinctTitles([{ title: 'One', options }, { title: 'Two' }])).toEqual(['One', 'Two'])
})

test('no two of many share a title, whatever they differ in', () => {
  const settings = [undefined, '2010'].flatMap((from) =>
    [1, 2].flatMap((criterion) =>
      [undefined, { threshold: 0 }].flatMap((distress) =>
        [1, 1, 2].map((seed) => ({ from, criterion, distress, seed })),
      ),
    ),
  )
  expect(new Set(titlesOf(...settings)).size).toBe(settings.length)
})
