import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { altered } from '../../support/sampleProject'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

test('a stored result is credited to the version that computed it, until it is computed again', async () => {
  const bytes = altered(({ results }) => results.forEach((result) => (result.computedBy = '0.0.7')))
  const path = scratch.write('older.dominance', bytes)
  const reportOf = (...flags) => (
    dominance('run', path, '--out', `${path}.html`, ...flags),
    readFileSync(`${path}.html`, 'utf8')
  )
  expect(reportOf()).toContain('Computed by Dominance Workbench 0.0.7.')
  expect(reportOf('--recompute')).not.toContain('0.0.7')
})
