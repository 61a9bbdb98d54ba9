import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { jsonPieces } from '@main/service/jsonPieces'
import { SEEDED } from '../../support/definitions'

test('the pieces add up to the text of JSON.stringify, and none holds much of a long list', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(1001, 3000), (item, length) => {
      const list = range(length).map((at) => (at % 500 === 0 ? item : { at, 'line\nbreak': 'a\nb' }))
      const value = { absent: undefined, results: [item, undefined, { list, empty: [], NaN }], item }
      expect([...jsonPieces(value)].join('')).toBe(JSON.stringify(value, null, 2))
    }),
    { ...SEEDED, numRuns: 15 },
  )
  const pieces = [...jsonPieces({ results: [{ pairs: range(20_000) }] })]
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(pieces.join('').length / 15)
})
