import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { compare } from '../../../support/analyse'
import { normals } from '../../../support/data'

// The one crash comes at the start of A's rows, and at the end of B's.
const blank = new Array(100).fill('')
const columns = {
  A: [...normals(1, 100, -2, 3), ...blank],
  B: [...blank, ...normals(2, 100, -2, 3)],
  Market: range(200).map((row) => (row < 35 || row >= 165 ? -3 : 2) + (row % 7) / 10),
}
const subsampled = (sizes) =>
  compare(columns, {
    series: ['A', 'B'],
    paired: false,
    distress: { threshold: 0, assets: ['Market'] },
    resampling: { method: 'subsample', sizes },
  })

test('refuses a size at which independent samples are never in distress together', async () => {
  await expect(subsampled([10, 31, 50])).rejects.toThrow('No subsample of 31 rows')
})

test('a size that spans both crashes gives p-values', async () => {
  const { result } = await subsampled([32, 50])
  for (const { pValue } of [...result.pairs, result.maximality]) expect(pValue).not.toBeNaN()
})
