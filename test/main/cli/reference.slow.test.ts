import { test } from 'vitest'
import { dominance } from '../../support/cli'
import { expectReferenceValues, referenceStudy } from '../../support/reference'
import { hasShared } from '../../support/shared'

test
  .skipIf(!hasShared)
  .each([
    'daily-indices',
    'efficiency-industries',
    'efficiency-order-1',
    'efficiency-order-3',
    'efficiency-behavioural',
    'distress',
  ])('the study %s gives its independently computed values', (name) => {
  expectReferenceValues(name, JSON.parse(dominance('run', referenceStudy(name), '--json').stdout))
})
