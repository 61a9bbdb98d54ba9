// The published figures are from Gonzalo and Olmo (2009). Rates are in percent, at the 5% level.
import { formatCount } from '@core/text'
import { FILES } from '../dataFolder'
import type { Lab, Table } from './lab'
import { withError } from './markdown'

interface Case {
  degrees: number
  correlation: number
  rows: number
  inDistress: boolean
  /** At orders 1 and 2. */
  printed: number[]
}

const caseOf = ([degrees, correlation, rows, inDistress, ...printed]: number[]): Case => ({
  degrees,
  correlation,
  rows,
  inDistress: inDistress === 1,
  printed,
})

/** Tables 1 to 4, by the asymptotic p-value: degrees, correlation, rows, 1 for distress, and the two rates. */
const SIZES = [
  [5, 0, 500, 0, 3.6, 6.2],
  [5, 0.4, 500, 0, 4.6, 4.6],
  [5, 0.8, 500, 0, 6.6, 4.8],
  [10, 0, 500, 0, 4.8, 8.6],
  [10, 0.4, 500, 0, 5.2, 6.0],
  [10, 0.8, 500, 0, 6.2, 5.8],
  [5, 0, 400, 1, 3.8, 6.4],
  [5, 0.4, 400, 1, 3.6, 7.2],
  [5, 0.8, 400, 1, 5.0, 5.0],
  [10, 0, 400, 1, 5.0, 7.4],
  [10, 0.4, 400, 1, 4.0, 4.6],
  [10, 0.8, 400, 1, 2.4, 4.4],
].map(caseOf)

/** Tables 5 to 8, for c = 1, in the same form. */
const POWERS = [
  [5, 0, 50, 0, 17.2, 23.0],
  [5, 0, 500, 0, 76.8, 52.2],
  [5, 0.8, 50, 0, 44.8, 46.4],
  [5, 0.8, 500, 0, 99.8, 98.6],
  [10, 0, 50, 0, 10.6, 26.8],
  [10, 0, 500, 0, 15.0, 16.8],
  [5, 0.4, 200, 1, 55.6, 36.0],
  [5, 0.4, 2000, 1, 100, 95.0],
  [10, 0.4, 200, 1, 37.2, 29.4],
  [10, 0.4, 2000, 1, 100, 94.4],
].map(caseOf)

const studentTable = (name: string, cases: readonly Case[], localShift: number): Table => ({
  name,
  columns: [
    'Degrees of freedom',
    'Correlation',
    'Rows',
    'Distress',
    'Order 1',
    'Published',
    'Order 2',
    'Published',
  ],
  async *rows(lab) {
    for (const { degrees, correlation, rows, inDistress, printed } of cases) {
      const cells = []
      for (const criterion of [1, 2] as const) {
        const [rate] = await lab.simulate({
          design: 'studentT',
          parameters: { degrees, correlation, localShift },
          criterion,
          sampleSizes: [rows],
          distress: inDistress ? { threshold: 0 } : undefined,
          resampling: { method: 'gaussian', draws: 199 },
          replications: 500,
        })
        cells.push(withError(rate), printed[criterion - 1].toFixed(1))
      }
      yield [String(degrees), String(correlation), formatCount(rows), inDistress ? 'at 0' : 'no', ...cells]
    }
  },
})

export const distressSize = studentTable('student-size', SIZES, 0)
export const distressPower = studentTable('student-power', POWERS, 1)

const STOCKS = ['GE', 'MSFT', 'VZ', 'BAC']
const PERIOD = { from: '2000-01-01', to: '2007-12-31' }

/** Section 5: the portfolios of least downside and of least variance, on all rows and at each threshold. */
const PORTFOLIOS = [
  { threshold: undefined, downside: [0.05, 0.85, 0.05, 0.05], variance: [0.2, 0.15, 0.3, 0.35] },
  { threshold: 0.5, downside: [0.05, 0.05, 0.05, 0.85], variance: [0.1, 0.1, 0.4, 0.4] },
  { threshold: 1, downside: [0.05, 0.05, 0.05, 0.85], variance: [0.15, 0.1, 0.35, 0.4] },
]
const [WHOLE, AT_HALF, AT_ONE] = PORTFOLIOS

/** `direction` 0 tests that the first dominates the second. `printed` are the statistic and its 5% critical value. */
const TESTS = [
  { portfolios: WHOLE, criterion: 1, direction: 0, garch: false, printed: [2.71, 1.158] },
  { portfolios: WHOLE, criterion: 2, direction: 0, garch: false, printed: [7.305, 1.982] },
  { portfolios: WHOLE, criterion: 2, direction: 1, garch: false, printed: [-2.48, 1.982] },
  { portfolios: AT_HALF, criterion: 1, direction: 0, garch: false, printed: [0.298, 1.038] },
  { portfolios: AT_ONE, criterion: 1, direction: 0, garch: false, printed: [0.762, 1.048] },
  { portfolios: WHOLE, criterion: 1, direction: 0, garch: true, printed: [0.866, 1.163] },
  { portfolios: WHOLE, criterion: 1, direction: 1, garch: true, printed: [1.577, 1.163] },
  { portfolios: AT_HALF, criterion: 1, direction: 0, garch: true, printed: [0.042, 1.271] },
  { portfolios: AT_HALF, criterion: 1, direction: 1, garch: true, printed: [5.051, 1.271] },
] as const

const mixOf = (name: string, weights: readonly number[]) => ({
  name,
  weights: Object.fromEntries(STOCKS.map((stock, index) => [stock, weights[index]])),
})
const distressAt = (threshold?: number) => (threshold === undefined ? undefined : { threshold })
const twoDecimals = (value: number | null): string => (value ?? NaN).toFixed(2).replace('-', '−')

export const fourStocks: Table = {
  name: 'four-stocks',
  needs: FILES.stocks,
  columns: [
    'Claim',
    'Order',
    'Distress at',
    'Compared',
    'Statistic',
    'Published',
    'Critical value',
    'Published',
    'p',
  ],
  async *rows(lab) {
    for (const { portfolios, criterion, direction, garch, printed } of TESTS) {
      const { pairs } = await lab.analyse(FILES.stocks, {
        kind: 'dominance',
        criterion,
        series: [mixOf('Downside', portfolios.downside), mixOf('Variance', portfolios.variance)],
        distress: distressAt(portfolios.threshold),
        residuals: { garch },
        resampling: { method: 'gaussian', draws: 5000 },
        ...PERIOD,
      })
      const { a, b, statistic, criticalValues, pValue } = pairs[direction]
      const figures = [statistic, printed[0], criticalValues[1].value, printed[1]].map(twoDecimals)
      const setting = [
        String(criterion),
        String(portfolios.threshold ?? '–'),
        garch ? 'GARCH residuals' : 'returns',
      ]
      yield [`${a} dominates ${b}`, ...setting, ...figures, pValue.toFixed(4)]
    }
  },
}

async function weightsOf(lab: Lab, aim: 'downside' | 'variance', threshold?: number): Promise<number[]> {
  const { weights } = await lab.analyse(FILES.stocks, {
    kind: 'portfolio',
    assets: STOCKS,
    ...(aim === 'variance' ? { objective: 'variance' } : { objective: 'lpm', degree: 0 }),
    bounds: { min: 0.05 },
    distress: distressAt(threshold),
    ...PERIOD,
  })
  return STOCKS.map((stock) => weights[stock])
}

export const fourPortfolios: Table = {
  name: 'four-portfolios',
  needs: FILES.stocks,
  columns: ['Minimises', 'Distress at', STOCKS.join(', '), 'Published'],
  async *rows(lab) {
    for (const aim of ['variance', 'downside'] as const) {
      for (const portfolios of PORTFOLIOS) {
        const weights = [await weightsOf(lab, aim, portfolios.threshold), portfolios[aim]]
        const listed = weights.map((list) => list.map(twoDecimals).join(', '))
        yield [
          aim === 'variance' ? 'variance' : 'chance of a loss',
          String(portfolios.threshold ?? '–'),
          ...listed,
        ]
      }
    }
  },
}
