import { spanningSchema } from '@core/analyses/spanning/options'
import type { SpanningResult } from '@core/analyses/spanning/result'
import { spanningSample } from '@core/analyses/spanning/sample'
import { range } from '@core/numeric'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { resampleCount, windowAt } from '@core/resampling/weights'
import { FILES, type DataFile } from '../scripts/dataFolder'
import { gainOfAllDuals } from './baselines/allDuals'
import { baselineCells, duration } from './figures'
import type { Rig, Study, Table } from './rig'
import { caseVerdicts, verdict, type Targets } from './targets'
import { project, timed } from './timing'

const ROWS = 460
const SAME_STATISTIC = 1e-6

/** The first 25 of French's 49. */
const INDUSTRIES =
  'Agric Food Soda Beer Smoke Toys Fun Books Hshld Clths Hlth MedEq Drugs Chems Rubbr Txtls BldMt Cnstr Steel FabPr Mach ElcEq Autos Aero Ships'.split(
    ' ',
  )

interface Case extends Targets {
  name: string
  needs?: DataFile[]
  studyOn: (rig: Rig) => Study
}

function simulated(count: number, target: number): Case {
  const names = range(2 * count).map((asset) => `S${asset + 1}`)
  return {
    name: `Simulated, ${count} + ${count}`,
    studyOn: (rig) => ({
      data: [rig.simulated(2 * count, ROWS)],
      analysis: { kind: 'spanning', assets: names.slice(0, count), added: names.slice(count) },
    }),
    target,
  }
}

function french(portfolios: DataFile, count: number, target: number): Case {
  const needs = [portfolios, FILES.industries]
  const sets = { assets: { source: 0 }, added: INDUSTRIES.slice(0, count) }
  return {
    name: `${count} portfolios + ${count} industries`,
    needs,
    studyOn: (rig) => ({
      data: needs.map((file) => rig.real(file)),
      analysis: { kind: 'spanning', ...sets, from: '1980-01', to: '2018-04' },
    }),
    target,
  }
}

const CASES = [simulated(6, 5), french(FILES.six, 6, 5), simulated(25, 30), french(FILES.twentyFive, 25, 30)]

async function unprunedBaseline(rig: Rig, { data, analysis }: Study, result: SpanningResult) {
  const highs = await loadHighs()
  const { listed, heldCount } = spanningSample(
    spanningSchema.parse(analysis),
    await rig.workbench.sources(data),
  )
  const statisticOn = ({ start, size }: { start: number; size: number }): number => {
    const assets = listed.map(({ returns }) => returns.subarray(start, start + size))
    return Math.sqrt(size) * gainOfAllDuals(highs, assets, heldCount, result.knots)
  }
  const plan = result.resampling
  return {
    miss: Math.abs(statisticOn({ start: 0, size: ROWS }) - result.statistic),
    baseline: project(
      resampleCount(plan, ROWS),
      rig.capSeconds,
      timed((index) => statisticOn(windowAt(plan, ROWS, index))),
    ),
  }
}

export const SPANNING: Table = {
  name: 'spanning',
  columns: ['Held + added, T = 460', 'Time', 'All 1,430 programs', 'Speed-up'],
  async *rows(rig) {
    for (const one of CASES) {
      const { name, needs = [], studyOn } = one
      if (rig.skips(name, needs)) continue
      const timing = await rig.time<SpanningResult>(name, studyOn)
      const { baseline, miss } = await unprunedBaseline(rig, studyOn(rig), timing.result)
      yield {
        cells: [name, duration(timing.seconds), ...baselineCells(timing.seconds, baseline)],
        remarks: [
          ...caseVerdicts(one, timing, baseline),
          verdict(`the same statistic (within ${miss.toExponential(0)})`, miss <= SAME_STATISTIC),
        ],
      }
    }
  },
}
