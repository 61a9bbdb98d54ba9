import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { exampleCsv } from '../../scripts/exampleData'

test('the example data are what the seeded script makes, and say that they are simulated', () => {
  const committed = readFileSync('resources/example/simulated-funds.csv', 'utf8')
  expect(committed).toBe(exampleCsv())
  expect(committed).toMatch(/^Simulated/)
})
