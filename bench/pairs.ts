import type { DominanceResult } from '@core/analyses/dominance/result'
import type { ResamplingOptions } from '@core/resampling/options'
import { resampleCount, windowAt } from '@core/resampling/weights'
import { GridTest } from './baselines/grid'
import { baselineCells, duration, verdict } from './figures'
import type { Rig, Study, Table } from './rig'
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

const CASES = [
  { name: 'Two series, T = 3,131', series: 2, rows: DAILY_ROWS, target: 0.04, speedUp: 100 },
  {
    name: 'The same, 20 subsample sizes',
    series: 2,
    rows: DAILY_ROWS,
    target: 0.3,
    method: 'subsample' as const,
  },
  { name: '49 series, all pairs, T = 996', series: 49, rows: 996, target: 2.5 },
]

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
  columns: ['Order 2, both directions', 'Time', 'Grid', 'Speed-up', 'Target', ''],
  async *rows(rig) {
    for (const { name, series, rows, method, target, speedUp = 0 } of CASES) {
      const study = pairStudy(rig, series, rows, method && { method })
      const { seconds, result } = await rig.time<DominanceResult>(study)
      const baseline = await gridBaseline(rig, study, result)
      yield [
        name,
        duration(seconds),
        ...baselineCells(seconds, baseline),
        `${duration(target)}${speedUp ? `, ${speedUp}×` : ''}`,
        verdict(seconds <= target && baseline.seconds >= speedUp * seconds),
      ]
    }
  },
}
