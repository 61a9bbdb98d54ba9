import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { hasShared, shared } from '../../support/shared'

test
  .skipIf(!hasShared)
  .each([
    'pairs-orders-1-2',
    'daily-indices',
    'efficiency-order-2',
    'efficiency-industries',
    'efficiency-order-1',
    'efficiency-order-3',
    'efficiency-behavioural',
    'admissibility',
    'pairs-other-criteria',
    'residuals',
    'distress',
    'portfolios',
    'describe',
    'shown',
    'worth',
  ])('the study %s gives its independently computed values', (name) => {
  const output = JSON.parse(dominance('run', shared(`reference/${name}.study.json`), '--json').stdout)
  for (const { at, equals, within, between } of JSON.parse(
    readFileSync(shared(`reference/${name}.expected.json`), 'utf8'),
  )) {
    const value = at.split('.').reduce((parent, key) => parent[key], output)
    const [low, high] =
      between ?? [-1, 1].map((side) => equals + side * within * Math.max(1, Math.abs(equals)))
    expect(value, at).toBeGreaterThanOrEqual(low)
    expect(value, at).toBeLessThanOrEqual(high)
  }
})
