import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { toSource } from '@core/data/source'
import { InputError } from '@core/errors'
import { inspect } from '@core/import/inspection'
import { read } from '../../support/data'
import { hasShared, shared } from '../../support/shared'

const REFUSED = /\.(txt|zip)$|crsp_long|shiller/i
const files = hasShared
  ? Object.entries(JSON.parse(readFileSync(shared('data/expected.json'), 'utf8')).files)
  : []
const readShared = (name) => read(readFileSync(shared(`data/${name}`)))

describe.skipIf(!hasShared)('real files', () => {
  test.each(files.filter(([name]) => !REFUSED.test(name)))(
    '%s is read as its facts say',
    async (name, facts) => {
      const { tables, defaultTable } = inspect(await readShared(name))
      const table = tables[defaultTable]
      expect(table).toMatchObject({
        rows: facts.n_rows,
        frequency: facts.frequency,
        firstDate: facts.first_date,
        lastDate: facts.last_date,
      })
      const [series, mean] =
        facts.first_series_mean === null
          ? [table.series.at(-1), facts.last_series_mean]
          : [table.series[0], facts.first_series_mean]
      expect(series.mean).toBeCloseTo(mean, 5)
      expect(facts.values.replace(/^NOT/, 'level')).toMatch(new RegExp(`^${series.values}`))
      if (facts.sections)
        expect(tables.map(({ rows }) => rows)).toEqual(facts.sections.map(({ rows }) => rows))
    },
  )

  test.each(files.filter(([name]) => REFUSED.test(name)))(
    '%s, in a layout that is not read, is refused and not misread',
    async (name) => {
      await expect(
        readShared(name).then((imported) => toSource({ file: name }, imported, '')),
      ).rejects.toThrow(InputError)
    },
  )
})
