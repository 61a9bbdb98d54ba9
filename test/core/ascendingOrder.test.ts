import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ascendingOrder } from '@core/numeric'
import { SEEDED } from '../support/definitions'

test('gives the order of a stable sort, with ties, crowds and outliers', () => {
  const value = fc.oneof(
    { arbitrary: fc.integer({ min: -5, max: 5 }), weight: 100 },
    { arbitrary: fc.double({ min: -5, max: 5, noNaN: true }), weight: 100 },
    fc.double({ noNaN: true }),
  )
  fc.assert(
    fc.property(fc.array(value, { maxLength: 300, size: 'max' }), (values) => {
      const expected = [...values.keys()].sort(
        (left, right) => Number(values[left] > values[right]) - Number(values[left] < values[right]),
      )
      expect([...ascendingOrder(values)]).toEqual(expected)
    }),
    SEEDED,
  )
})

test('sorts many values that one outlier crowds into a bucket', () => {
  const values = Array.from({ length: 50_000 }, (_, index) => ((index * 7919) % 1009) / 100)
  values[17] = 1e12
  const expected = [...values.keys()].sort((left, right) => values[left] - values[right])
  expect([...ascendingOrder(values)]).toEqual(expected)
})
