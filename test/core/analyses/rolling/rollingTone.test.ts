import { expect, test } from 'vitest'
import { verdictsOf } from '@core/document/model'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'

const Fund = normals(1, 120, 0, 2)
const columns = { Fund, Better: normals(2, 120, 4, 0.2).map((lead, row) => Fund[row] + lead) }

test.each([
  ['marginalUtility', 'finding'],
  ['lintonPostWhang', 'caution'],
])('a rejection by %s that recurs keeps the tone %s', async (name, tone) => {
  const { document } = await analyse(columns, {
    kind: 'admissibility',
    test: name,
    benchmark: 'Fund',
    assets: ['Better'],
    resampling: { method: 'iid', draws: 39 },
    rolling: { window: 60, step: 60 },
  })
  const [whole, windows] = verdictsOf(document)
  expect(windows.sentence).toContain('recurs in all 2 windows')
  expect([whole.tone, windows.tone]).toEqual([tone, tone])
})
