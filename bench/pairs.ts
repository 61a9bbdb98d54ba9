import type { DominanceResult } from '@core/analyses/dominance/result'
import type { ResamplingOptions } from '@core/resampling/options'
import { resampleCount, windowAt } from '@core/resampling/weights'
import { GridTest } from './baselines/grid'
import { baselineCells, timingCells } from './figures'
import type { Rig, Study, Table } from './rig'
import { caseVerdicts, type Targets } from './targets'
import { project, repeated, timed, type Projection } from './timing'

/** As many as Linton, Maasoumi and Whang's daily returns. */
export const DAILY_ROWS = 3131

export const pairAnalysis = (resampling: Partial<ResamplingOptions> = {}) =>
  ({ kind: 'dominance', criterion: 2, series: { source: 0 }, resampling }) as const

export const pairStudy = (
  rig: Rig,
  series: number,
  rows: number,
  resampling?: Partial<ResamplingOptions>,
): Study => ({
  data: [rig.simulated(series, rows)],
  analysis: pairAnalysis(resampling),
})

interface Case extends Targets {
  name: string
  series: number
  rows: number
  method?: 'subsample'
  comparesThreads?: boolean
}

export const TWO_SERIES: Case = {
  name: 'Two series, T = 3,131',
  series: 2,
  rows: DAILY_ROWS,
  target: 0.04,
  speedUp: 100,
}

const CASES: Case[] = [
  TWO_SERIES,
  { name: 'The same, 20 subsample sizes', series: 2, rows: DAILY_ROWS, target: 0.3, method: 'subsample' },
  {
    name: '49 series, all pairs, T = 996',
    series: 49,
    rows: 996,
    target: 2.5,
    comparesThreads: true,
    threadGain: 1.8,
  },
]

const studyOf = (rig: Rig, { series, rows, method }: Case): Study =>
  pairStudy(rig, series, rows, method && { method })

export const timePairs = (rig: Rig, one: Case) =>
  rig.time<DominanceResult>(one.name, (on) => studyOf(on, one), one)

async function gridBaseline(rig: Rig, { data }: Study, result: DominanceResult): Promise<Projection> {
  const [{ series }] = await rig.workbench.sources(data)
  const { resampling: plan, observations: rows } = result
  const test = new GridTest(series[0].returns, series[1].returns)
  const resample =
    plan.method === 'subsample'
      ? (index: number) => {
          const { start, size } = windowAt(plan, rows, index)
          return test.window(start, size)
        }
      : test.bootstrap(plan)
  return repeated(
    project(resampleCount(plan, rows), rig.capSeconds, timed(resample)),
    result.pairs.length / 2,
  )
}

export const PAIRS: Table = {
  name: 'pairs',
  columns: ['Order 2, both directions', 'Time', 'On one thread', 'Grid baseline', 'Speed-up'],
  async *rows(rig) {
    for (const one of CASES) {
      const timing = await timePairs(rig, one)
      const baseline = await gridBaseline(rig, studyOf(rig, one), timing.result)
      yield {
        cells: [one.name, ...timingCells(timing), ...baselineCells(timing.seconds, baseline)],
        remarks: caseVerdicts(one, timing, baseline),
      }
    }
  },
}
