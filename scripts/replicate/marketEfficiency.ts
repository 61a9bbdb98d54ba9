// The published figures are from Scaillet and Topaloglou (2008) and from Arvanitis and Topaloglou (2015).
import { refutingMixes } from '@core/analyses/efficiency/outcome'
import type { ResultOf } from '@core/analyses/registry'
import type { Criterion } from '@core/dominance/criteria'
import { median } from '@core/numeric'
import { rejects } from '@core/resampling/inference'
import { FILES, type DataFile } from '../dataFolder'
import type { Lab, Table } from './lab'
import { nameOf } from './markdown'

const THEIR_DRAWS = { method: 'block', blockSize: 10, draws: 300 } as const

type Period = [from: string, to: string]
const [SHORT, LONG, FIRST_HALF, SECOND_HALF]: Period[] = [
  ['1963-07', '2001-10'],
  ['1930-01', '2012-12'],
  ['1930-01', '1971-06'],
  ['1971-07', '2012-12'],
]
const SETS = {
  '6': FILES.six,
  '25': FILES.twentyFive,
  '100': FILES.hundred,
  '49 industries': FILES.industries,
}

interface Application {
  set: keyof typeof SETS
  criterion: Criterion
  period: Period
}

type Extra = Pick<Parameters<typeof Lab.prototype.analyse<'efficiency'>>[1], 'resampling' | 'rolling'>

function testMarket(lab: Lab, { set, criterion, period: [from, to] }: Application, extra: Extra) {
  const files: DataFile[] = [SETS[set], FILES.factors]
  const market = { benchmark: 'Mkt', assets: { source: 0 }, riskFree: 'RF', missing: 'dropSeries' } as const
  return lab.analyse(files, { kind: 'efficiency', ...market, criterion, from, to, ...extra })
}

const inThreePeriods = (set: Application['set'], criterion: Criterion, printed: number[]) =>
  [LONG, FIRST_HALF, SECOND_HALF].map((period, index) => ({
    set,
    criterion,
    period,
    printed: printed[index],
  }))

/** Section 6.2 of the first paper, and 4.2 of the second. */
const APPLICATIONS: (Application & { printed: number })[] = [
  { set: '6', criterion: 1, period: SHORT, printed: 0.55 },
  { set: '6', criterion: 2, period: SHORT, printed: 0.59 },
  ...inThreePeriods('6', 'prospect', [0.647, 0.597, 0.713]),
  ...inThreePeriods('25', 'prospect', [0.437, 0.523, 0.614]),
  ...inThreePeriods('100', 'prospect', [0.514, 0.631, 0.597]),
  ...inThreePeriods('49 industries', 'prospect', [0.623, 0.517, 0.679]),
  ...inThreePeriods('6', 'markowitz', [0.039, 0.027, 0.043]),
  ...inThreePeriods('25', 'markowitz', [0.047, 0.036, 0.055]),
  ...inThreePeriods('100', 'markowitz', [0.043, 0.029, 0.046]),
  ...inThreePeriods('49 industries', 'markowitz', [0.034, 0.031, 0.064]),
]

/** The proven bounds, which are mostly one number. */
const boundsOf = ({ pValueBounds }: ResultOf<'efficiency'>): string =>
  [...new Set(pValueBounds.map((bound) => bound.toFixed(3)))].join(' to ')

export const market: Table = {
  name: 'market',
  needs: [FILES.factors, ...Object.values(SETS)],
  columns: [
    'Criterion',
    'Portfolios',
    'Number used',
    'Period',
    'Published',
    'Not recentred',
    'Recentred',
    'Default',
  ],
  async *rows(lab) {
    for (const application of APPLICATIONS) {
      const results = []
      for (const resampling of [
        { ...THEIR_DRAWS, recentre: false },
        THEIR_DRAWS,
        { draws: THEIR_DRAWS.draws },
      ])
        results.push(await testMarket(lab, application, { resampling }))
      const { criterion, set, period, printed } = application
      const [uncentred, ...recentred] = results
      const figures = [printed.toFixed(3), uncentred.pValue.toFixed(3), ...recentred.map(boundsOf)]
      yield [nameOf(criterion), set, String(uncentred.assets.length), period.join(' to '), ...figures]
    }
  },
}

const [TEN_YEARS, TWENTY_YEARS] = [
  { window: 120, step: 1 },
  { window: 240, step: 12 },
]

/** Section 6.3 of the first paper, and 4.3 of the second. */
const ROLLING: (Application & { rolling: typeof TEN_YEARS; printed: string })[] = [
  { set: '6', criterion: 2, period: SHORT, rolling: TEN_YEARS, printed: '0 of 340' },
  { set: '6', criterion: 1, period: SHORT, rolling: TEN_YEARS, printed: 'not run' },
  { set: '6', criterion: 'prospect', period: LONG, rolling: TWENTY_YEARS, printed: '0 of 63' },
  { set: '6', criterion: 'markowitz', period: LONG, rolling: TWENTY_YEARS, printed: '46 of 63' },
  { set: '49 industries', criterion: 'prospect', period: LONG, rolling: TWENTY_YEARS, printed: '0 of 63' },
  { set: '49 industries', criterion: 'markowitz', period: LONG, rolling: TWENTY_YEARS, printed: '50 of 63' },
]

export const rolling: Table = {
  name: 'rolling',
  needs: [FILES.factors, FILES.six, FILES.industries],
  columns: [
    'Criterion',
    'Portfolios',
    'Years',
    'Published',
    'Not recentred',
    'Median p',
    'Recentred',
    'Median p',
    'Of those, proven',
    'By fixed mixes',
  ],
  async *rows(lab) {
    for (const { rolling: windows, printed, ...application } of ROLLING) {
      const cells = []
      for (const recentre of [false, true]) {
        const resampling = { ...THEIR_DRAWS, recentre }
        const { windows: tested = [] } = await testMarket(lab, application, { resampling, rolling: windows })
        const rejecting = tested.filter(({ pValue }) => rejects(pValue, 0.05))
        cells.push(
          `${rejecting.length} of ${tested.length}`,
          median(tested.map(({ pValue }) => pValue)).toFixed(3),
        )
        if (recentre)
          cells.push(
            String(rejecting.filter(({ certified }) => certified).length),
            String(tested.filter(refutingMixes).length),
          )
      }
      yield [nameOf(application.criterion), application.set, String(windows.window / 12), printed, ...cells]
    }
  },
}
