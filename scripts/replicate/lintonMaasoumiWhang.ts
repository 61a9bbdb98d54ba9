// The published figures are from Linton, Maasoumi and Whang (2003), in percent, for 500 rows at the 5% level.
import type { DesignName } from '@core/models/designs/catalogue'
import { formatCount } from '@core/text'
import { FILES } from '../dataFolder'
import type { Table } from './lab'
import { nameOf, percent, withError } from './markdown'

const THEIR_GRID = { method: 'subsample', sizes: { from: 50, to: 350, count: 21 } } as const

type Printed = [medianRule: number, bootstrap: number]

/** Tables 1F to 3RS, at orders 1 and 2. */
// prettier-ignore
const PAIRS: [DesignName, Printed, Printed][] = [
  ['1a', [5.7, 5.6], [5.4, 5.5]],
  ['1b', [6.2, 5.1], [6.9, 6.0]],
  ['1c', [94.2, 98.3], [89.3, 45.1]],
  ['1d', [95.9, 98.4], [88.5, 42.3]],
  ['1e', [95.9, 99.2], [87.6, 42.4]],
  ['2a', [4.9, 5.5], [6.2, 4.6]],
  ['2b', [1.7, 2.6], [0.7, 0.6]],
  ['2c', [94.6, 100], [0, 0]],
  ['2d', [93.6, 98.8], [88.9, 33.2]],
  ['3a', [100, 100], [0, 0]],
  ['3b', [0.2, 0], [0.6, 0]],
  ['3c', [100, 100], [100, 100]],
  ['3d', [99.8, 100], [0, 0]],
  ['3e', [0, 0], [0.6, 0.1]],
  ['3f', [100, 100], [100, 100]],
]

export const pairDesigns: Table = {
  name: 'pair-designs',
  columns: [
    'Design',
    'Order',
    'Null',
    'Replications',
    'Subsampling',
    'Published',
    'Recentred minimum',
    'Published',
    'Largest p',
  ],
  async *rows(lab) {
    for (const [design, ...byOrder] of PAIRS) {
      for (const criterion of [1, 2] as const) {
        // Each subsample of a style design is fitted and sorted afresh.
        const settings = { design, criterion, replications: design >= '3d' ? 60 : 400 }
        const [subsampled] = await lab.simulate({ ...settings, resampling: THEIR_GRID })
        const [largest, minimum] = await lab.simulate({
          ...settings,
          resampling: { method: 'iid', draws: 200 },
        })
        const [median, bootstrap] = byOrder[criterion - 1].map((figure) => figure.toFixed(1))
        const figures = [withError(subsampled), median, withError(minimum), bootstrap, percent(largest.rate)]
        yield [design, String(criterion), subsampled.truth, String(subsampled.replications), ...figures]
      }
    }
  },
}

/** Tables 4a and 4b, by the median rule. */
const MANY = [
  { count: 2, replications: 400, printed: [11.6, 12.1] },
  { count: 5, replications: 200, printed: [13.2, 7.7] },
  { count: 10, replications: 60, printed: [11.2, 0] },
]

export const manyNormals: Table = {
  name: 'many-normals',
  columns: ['Series', 'Replications', 'Order 1', 'Published', 'Order 2', 'Published'],
  async *rows(lab) {
    for (const { count, replications, printed } of MANY) {
      const settings = {
        design: 'manyNormals',
        parameters: { count },
        resampling: THEIR_GRID,
        replications,
      } as const
      const [[first], [second]] = [
        await lab.simulate({ ...settings, criterion: 1 }),
        await lab.simulate({ ...settings, criterion: 2 }),
      ]
      const figures = [first, second].flatMap((rate, order) => [withError(rate), printed[order].toFixed(1)])
      yield [String(count), formatCount(first.replications), ...figures]
    }
  },
}

/** Section 5.2. */
const INDICES = [
  { criterion: 1, bootstrap: '0.1448', subsampling: 'rejects' },
  { criterion: 2, bootstrap: '0.9999', subsampling: 'does not reject' },
  { criterion: 'prospect', bootstrap: '0.9999', subsampling: 'does not reject' },
] as const

export const twoIndices: Table = {
  name: 'two-indices',
  needs: [...FILES.indices, FILES.dailyFactors],
  columns: ['Criterion', 'Rows', 'Subsampling', 'Published', 'Recentred minimum', 'Published', 'Default'],
  async *rows(lab) {
    for (const { criterion, bootstrap, subsampling } of INDICES) {
      const inExcess = criterion === 'prospect'
      const test = (resampling: { method?: 'iid' | 'subsample' }) =>
        lab.analyse([...FILES.indices, ...(inExcess ? [FILES.dailyFactors] : [])], {
          kind: 'dominance',
          series: ['DJI', 'GSPC'],
          ...{
            criterion,
            from: '1988-08-24',
            to: '2000-08-22',
            riskFree: inExcess ? 'RF' : undefined,
            resampling,
          },
        })
      const [subsampled, drawn, byDefault] = [
        await test({ method: 'subsample' }),
        await test({ method: 'iid' }),
        await test({}),
      ]
      const [first, second, third] = [
        subsampled.maximality.pValue,
        drawn.maximality.pValuePublished ?? NaN,
        byDefault.maximality.pValue,
      ].map((pValue) => pValue.toFixed(3))
      yield [nameOf(criterion), formatCount(drawn.observations), first, subsampling, second, bootstrap, third]
    }
  },
}
