import { test } from 'vitest'
import { expectReferenceValues, referenceStudy } from '../../support/reference'
import { printedFor } from '../../support/service'
import { hasShared } from '../../support/shared'

test
  .skipIf(!hasShared)
  .each([
    'pairs-orders-1-2',
    'efficiency-order-2',
    'admissibility',
    'pairs-other-criteria',
    'residuals',
    'portfolios',
    'describe',
    'shown',
    'worth',
    'spanning',
    'fixed-mixes',
    'integrals',
    'backtest',
    'backtest-published',
  ])('the study %s gives its independently computed values', async (name) => {
  expectReferenceValues(name, await printedFor(referenceStudy(name)))
})
