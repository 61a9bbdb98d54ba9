import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { previewOf } from '@core/data/preview'
import { toSource } from '@core/data/source'
import { settle } from '@core/errors'
import { inThisThread } from '../../../support/analyse'
import { csvOf, normals, read } from '../../../support/data'
import { SEEDED } from '../../../support/definitions'

const rounded = (seed) => normals(seed, 14, 0, 4).map((value) => value.toFixed(2))
const TABLE = csvOf({ A: rounded(1), B: rounded(2) })
const SCRAPS = [
  '',
  ',',
  ';',
  '\n',
  '\n\n',
  '"',
  '%',
  '-',
  '.',
  'x',
  '1e400',
  '1e200',
  '2000',
  '31/12/99',
  '\nDate,A,B\n',
  '#N/A',
]
const edits = fc.array(fc.tuple(fc.nat(TABLE.length), fc.nat(12), fc.constantFrom(...SCRAPS)), {
  minLength: 1,
  maxLength: 6,
})
const options = analysisSchema.parse({ kind: 'dominance', series: { source: 0 }, resampling: { draws: 20 } })

test('a damaged table ends in a result without NaN, or in a message for the user', async () => {
  const endings = new Set()
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce(
        (before, [at, cut, scrap]) => before.slice(0, at) + scrap + before.slice(at + cut),
        TABLE,
      )
      const outcome = await settle(async () => {
        const [entry, imported] = [{ file: 'data.csv' }, await read(text)]
        previewOf(entry, imported)
        const analysis = analysisOf('dominance')
        return analysis.present(
          await analysis.compute(options, [toSource(entry, imported, '')], inThisThread),
        )
      })
      endings.add(outcome.failure?.kind ?? 'result')
      expect(outcome.failure?.kind).not.toBe('internal')
      expect(JSON.stringify(outcome)).not.toMatch(/NaN|undefined|∞/)
    }),
    { ...SEEDED, numRuns: 1500 },
  )
  expect([...endings].sort()).toEqual(['input', 'result'])
})
