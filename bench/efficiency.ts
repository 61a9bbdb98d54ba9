import { prepareBenchmarkTest } from '@core/analyses/benchmarkTest/prepare'
import { criterionRangeOf } from '@core/analyses/common/criterionOptions'
import { efficiencySchema } from '@core/analyses/efficiency/options'
import type { EfficiencyResult } from '@core/analyses/efficiency/result'
import { testFixedMixes } from '@core/analyses/efficiency/secondStep'
import { statisticTask } from '@core/analyses/efficiency/tasks'
import { onRows, type Market } from '@core/portfolio/model/market'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { DEFAULTS } from '@core/resampling/methods'
import { FILES, type DataFile } from '../scripts/dataFolder'
import { printedPrograms, solveProgram, type PrintedCriterion } from './baselines/printedPrograms'
import { baselineCells, timingCells } from './figures'
import type { Rig, Study, Table } from './rig'
import { caseVerdicts, timeVerdict, verdict, type Targets } from './targets'
import { medianSeconds, project, repeated, type Projection } from './timing'

/** The two papers' periods, of 460 and of 996 months. */
export const SHORT = { assets: FILES.six, from: '1963-07', to: '2001-10' }
export const LONG = { assets: FILES.six, from: '1930-01', to: '2012-12' }
const WIDE = { ...LONG, assets: FILES.hundred }
const WINDOWS = { rolling: { window: 120, step: 1 }, resampling: { draws: 300 } }
/** One integer program may take this share of a baseline's time, so that several are tried. */
const SHARE_PER_PROGRAM = 1 / 5

interface Case extends Targets {
  name: string
  criterion: PrintedCriterion
  sample: { assets: DataFile; from: string; to: string }
  scope?: 'statistic' | 'windows'
  mustCertify?: boolean
  comparesThreads?: boolean
}

const CASES: Case[] = [
  {
    name: 'Order 2, statistic, T = 460, n = 6',
    criterion: 2,
    sample: SHORT,
    scope: 'statistic',
    target: 0.02,
    speedUp: 100,
  },
  { name: 'Order 2, whole test, certified', criterion: 2, sample: SHORT, target: 0.3, mustCertify: true },
  { name: 'Order 1, statistic, proven', criterion: 1, sample: SHORT, scope: 'statistic', target: 0.2 },
  { name: 'Order 1, whole test', criterion: 1, sample: SHORT, target: 5, comparesThreads: true },
  { name: 'Prospect, T = 996, n = 6', criterion: 'prospect', sample: LONG, target: 2 },
  { name: 'Markowitz, T = 996, n = 6', criterion: 'markowitz', sample: LONG, target: 2 },
  { name: 'Order 2, T = 996, n = 74', criterion: 2, sample: WIDE, target: 20, comparesThreads: true },
  {
    name: 'Prospect, T = 996, n = 74',
    criterion: 'prospect',
    sample: WIDE,
    target: 20,
    comparesThreads: true,
  },
  {
    name: 'Markowitz, T = 996, n = 74',
    criterion: 'markowitz',
    sample: WIDE,
    target: 20,
    comparesThreads: true,
  },
  {
    name: 'Order 2, 341 windows of 120, 300 draws',
    criterion: 2,
    sample: SHORT,
    scope: 'windows',
    target: 10,
    comparesThreads: true,
  },
  {
    name: 'Order 1, 341 windows of 120, 300 draws',
    criterion: 1,
    sample: SHORT,
    scope: 'windows',
    target: 120,
  },
]

/** The second step alone, which is what it adds to a test that the search does not settle. */
const FIXED_MIXES: Case[] = [
  { name: 'Fixed mixes, order 1, T = 996, n = 74', criterion: 1, sample: WIDE, target: 1 },
  { name: 'Fixed mixes, prospect, T = 996, n = 74', criterion: 'prospect', sample: WIDE, target: 1 },
]

/** The market against the assets of the first file. */
export const marketAnalysis = ({ from, to }: Case['sample']) =>
  ({ benchmark: 'Mkt', assets: { source: 0 }, riskFree: 'RF', missing: 'dropSeries', from, to }) as const

function marketStudy(rig: Rig, { criterion, sample, scope }: Case): Study {
  return {
    data: [sample.assets, FILES.factors].map((file) => rig.real(file)),
    analysis: {
      kind: 'efficiency',
      ...marketAnalysis(sample),
      criterion,
      ...(scope === 'windows' && WINDOWS),
    },
  }
}

const contextOf = ({ workbench }: Rig) => ({ run: workbench.runner(), progress: () => undefined })

async function jobOf(rig: Rig, { data, analysis }: Study) {
  const options = efficiencySchema.parse(analysis)
  const { problem } = await prepareBenchmarkTest(options, await rig.workbench.sources(data), contextOf(rig))
  return { ...problem, criterionRange: criterionRangeOf(options) }
}

async function printedBaseline(
  { capSeconds }: Rig,
  criterion: PrintedCriterion,
  market: Market,
): Promise<Projection> {
  const highs = await loadHighs()
  const programs = printedPrograms(criterion, market)
  return project(programs.length, capSeconds, (index) =>
    solveProgram(highs, programs[index](), market.assets.length, capSeconds * SHARE_PER_PROGRAM),
  )
}

/** `statistics` counts those that the papers' method would solve. */
async function measure(rig: Rig, one: Case) {
  const job = await jobOf(rig, marketStudy(rig, one))
  if (one.scope === 'statistic') {
    const solve = () => rig.workbench.runner()(statisticTask, job)
    const [low, high] = (await solve()).statisticBounds
    const timing = { seconds: await medianSeconds(solve) }
    return { timing, market: job.market, statistics: 1, proofs: [verdict('proven', low === high)] }
  }
  const timing = await rig.time<EfficiencyResult>(one.name, (on) => marketStudy(on, one), one)
  const { rolling, resampling, certified } = timing.result
  return {
    timing,
    market: rolling ? onRows(job.market, (returns) => returns.subarray(0, rolling.window)) : job.market,
    statistics: (rolling?.count ?? 1) * ('draws' in resampling ? resampling.draws + 1 : 1),
    proofs: one.mustCertify ? [verdict('certified', certified)] : [],
  }
}

export const EFFICIENCY: Table = {
  name: 'efficiency',
  needs: [FILES.six, FILES.hundred, FILES.factors],
  columns: ['Case', 'Time', 'On one thread', 'The papers’ programs', 'Speed-up'],
  async *rows(rig) {
    const baselines = new Map<string, Projection>()
    for (const one of CASES) {
      const { name, criterion } = one
      const { timing, market, statistics, proofs } = await measure(rig, one)
      const key = [criterion, market.benchmark.length, market.assets.length].join()
      const once = baselines.get(key) ?? (await printedBaseline(rig, criterion, market))
      baselines.set(key, once)
      const baseline = repeated(once, statistics)
      yield {
        cells: [name, ...timingCells(timing), ...baselineCells(timing.seconds, baseline)],
        remarks: [...caseVerdicts(one, timing, baseline), ...proofs],
      }
    }
    for (const one of FIXED_MIXES) {
      const job = await jobOf(rig, marketStudy(rig, one))
      const seconds = await medianSeconds(() => testFixedMixes(job, DEFAULTS.alpha, contextOf(rig)))
      yield {
        cells: [one.name, ...timingCells({ seconds }), '–', '–'],
        remarks: [timeVerdict(seconds, one.target)],
      }
    }
  },
}
