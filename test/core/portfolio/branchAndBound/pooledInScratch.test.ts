import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pool, sortSeries } from '@core/dominance/pooled'
import { poolInScratch } from '@core/portfolio/branchAndBound/pooledInScratch'
import { Slab } from '@core/portfolio/branchAndBound/slab'
import { SEEDED } from '../../../support/definitions'

const series = fc
  .array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 80, size: 'max' })
  .map((values) => Float64Array.from(values))

test('the kernel pools two series as TypeScript does, ties included', () => {
  fc.assert(
    fc.property(series, series, (a, b) => {
      const expected = pool(sortSeries(a), sortSeries(b))
      expect(poolInScratch(sortSeries(a), b)).toEqual(expected)
    }),
    SEEDED,
  )
})

test('arrays cut from a slab do not overlap, whatever their kinds and sizes', () => {
  const slab = new Slab()
  const originals = [3, 5000, 1, 70_000, 7, 999, 1000, 2]
    .flatMap((length) => [Int8Array, Float64Array, Uint16Array].map((Kind) => new Kind(length)))
    .map((numbers, index) => numbers.fill(index + 1))
  expect(originals.map((numbers) => slab.copy(numbers.constructor, numbers))).toEqual(originals)
})
