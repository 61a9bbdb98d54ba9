// Holds the estimate that a user is given before a run against the time that the run then takes.
import { estimateOf } from '@core/analyses/estimate'
import { analysisSchema, type AnalysisInput } from '@core/analyses/registry'
import { FILES, type DataFile } from '../scripts/dataFolder'
import { LONG, marketAnalysis, SHORT } from './efficiency'
import { duration } from './figures'
import type { Table } from './rig'
import { secondsOf } from './timing'

const { industries, six, twentyFive, factors } = FILES
const ALL = { source: 0 }
const PERIOD = { from: '1970-01', to: '2019-12' }
const comparison = { kind: 'dominance', series: ALL, ...PERIOD } as const
const efficiency = { kind: 'efficiency', ...marketAnalysis(SHORT) } as const

/** The costs were fitted to other cases than these. */
const CASES: [name: string, assets: DataFile, analysis: AnalysisInput][] = [
  ['Comparing 49 series at order 3', industries, { ...comparison, criterion: 3 }],
  ['Comparing 25 series with the contact set', twentyFive, { ...comparison, contactSet: true }],
  ['Comparing 6 series after GARCH', six, { ...comparison, residuals: { garch: true } }],
  ['Comparing 6 series in 481 windows', six, { ...comparison, rolling: { window: 120 } }],
  ['Efficiency by subsampling, n = 25', twentyFive, { ...efficiency, resampling: { method: 'subsample' } }],
  ['Efficiency at order 1, n = 6', six, { ...efficiency, criterion: 1, resampling: { draws: 5000 } }],
  ['Efficiency at order 3, n = 49', industries, { ...efficiency, ...PERIOD, criterion: 3 }],
  [
    'Linton, Post and Whang’s test, T = 996',
    six,
    { kind: 'admissibility', test: 'lintonPostWhang', ...marketAnalysis(LONG) },
  ],
  [
    'Spanning, 49 added to the market',
    industries,
    { kind: 'spanning', assets: ['Mkt'], added: ALL, ...PERIOD },
  ],
  [
    'A monthly backtest, n = 49',
    industries,
    { kind: 'portfolio', objective: 'variance', assets: ALL, ...PERIOD, backtest: { hold: 1 } },
  ],
  ['A simulation of 2,000 samples', six, { kind: 'simulation', replications: 2000 }],
]

export const ESTIMATES: Table = {
  name: 'estimates',
  needs: [industries, six, twentyFive, factors],
  columns: ['Case', 'Estimate', 'Time', 'Time over estimate'],
  async *rows(rig) {
    for (const [name, assets, analysis] of CASES) {
      const data = [assets, factors].map((file) => rig.real(file))
      const options = analysisSchema.parse(analysis)
      const estimate = await estimateOf(options, await rig.workbench.sources(data), { threads: 2 })
      const seconds = await secondsOf(() => rig.workbench.run(data, options))
      yield [
        name,
        duration(estimate.seconds),
        duration(seconds),
        `${(seconds / estimate.seconds).toFixed(1)}×`,
      ]
    }
  },
}
