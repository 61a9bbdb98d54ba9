import { expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { verdictsOf } from '@core/document/model'
import { IN_THIS_THREAD } from '@core/task'
import { readSource } from '@main/library/sources'
import { hasShared, shared } from '../../../support/shared'

test.skipIf(!hasShared).each([
  ['10_Industry_Portfolios.csv', 0],
  ['25_Portfolios_5x5.csv', 0],
  ['49_Industry_Portfolios.csv', 0],
  ['25_Portfolios_5x5.csv', -0.05],
])('at order 1 the fixed mixes refute the market against %s, with weights from %f', async (file, min) => {
  const sources = await Promise.all(
    [file, 'F-F_Research_Data_Factors.CSV'].map((name) =>
      readSource({ file: shared(`data/french/${name}`) }),
    ),
  )
  const options = analysisSchema.parse({
    kind: 'efficiency',
    criterion: 1,
    benchmark: 'Mkt',
    assets: { source: 0 },
    riskFree: 'RF',
    missing: 'dropSeries',
    from: '1963-07',
    to: '2001-10',
    bounds: { min },
    resampling: { draws: 300 },
  })
  const efficiency = analysisOf('efficiency')
  const result = await efficiency.compute(options, sources, IN_THIS_THREAD)
  expect(result).toMatchObject({ certified: false, rejected: null })
  expect(verdictsOf(efficiency.present(result))[0].tone).toBe('finding')
})
