import { expect, test } from 'vitest'
import { parseStudy } from '@core/analyses/study'

const parse = (text) => parseStudy('s.json', new TextEncoder().encode(text))
const studyWith = (settings, entry = {}) =>
  JSON.stringify({
    version: 1,
    data: [{ file: 'a.csv', ...entry }],
    analyses: [{ kind: 'dominance', series: ['A', 'B'], ...settings }],
  })

test('fills in the defaults, and reads a study saved with a byte-order mark', () => {
  expect(parse(`\ufeff${studyWith({ from: 1990 })}`).analyses[0]).toMatchObject({
    from: '1990',
    alpha: 0.05,
    seed: 1,
    missing: 'dropRows',
    resampling: { method: 'stationary' },
  })
})

test.each([
  [studyWith({ riskfree: 'RF' }), 'analyses[0] has the unknown key “riskfree”. Did you mean “riskFree”?'],
  [studyWith({ series: undefined, serie: [] }), 'Did you mean “series”?'],
  [studyWith({ resampling: { blocksize: 3 } }), 'Did you mean “blockSize”?'],
  [studyWith({ series: { sorce: 0 } }), 'Did you mean “source”?'],
  [studyWith({ series: ['A', { name: 'M', weight: {} }] }), 'series[1] has the unknown key “weight”'],
  [studyWith({}, { colums: {} }), 'Did you mean “columns”?'],
  [studyWith({}, { values: 'pct' }), 'data[0].values must be "percent", "decimal"'],
  [
    studyWith({ kind: 'dominanse' }),
    'kind must be "describe", "dominance", "efficiency", "admissibility", "spanning", "portfolio" or "simulation".',
  ],
  [studyWith({ criterion: 9 }), 'criterion must be 1, 2, 3, 4, 5, 6, "prospect" or "markowitz".'],
  [studyWith({ series: undefined }), 'series '],
  [studyWith({ alpha: 5 }), 'alpha must be at most 0.5.'],
  [studyWith({ resampling: { blockSize: 2.5 } }), 'blockSize must be a whole number.'],
  [studyWith({ resampling: { sizes: [1] } }), 'sizes[0] must be at least 2.'],
  [studyWith({ to: '2001-13' }), 'to must be a year, a month or a day'],
  [studyWith({}).replace('1', '2'), 'later version'],
  [studyWith({ rolling: { window: 5 } }), 'rolling.window must be at least 10.'],
  [studyWith({}).replace('{"file":"a.csv"}', ''), 'data must list at least 1 file'],
  ['[]', 'The study must be an object'],
  ['{ "version": 1, }', 's.json is not valid JSON'],
])('names the faulty setting %#', (text, message) => {
  expect(() => parse(text)).toThrow(message)
})
