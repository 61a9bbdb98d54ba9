import type { PortfolioResult } from '@core/analyses/portfolio/result'
import { range } from '@core/numeric'
import { loadHighs } from '@core/portfolio/solvers/highs'
import { FILES, type DataFile } from '../scripts/dataFolder'
import { DOW_JONES_BACKTEST } from '../scripts/replicate/dowJones'
import { marketOf, refitsOf } from './baselines/refits'
import { baselineCells, duration } from './figures'
import type { Rig, Study, Table } from './rig'
import { caseVerdicts, verdict, type Targets } from './targets'
import { project } from './timing'

/** In percentage points. Both solvers stop within their own tolerances. */
const SAME_MARGIN = 1e-5

interface Case extends Targets {
  name: string
  needs?: DataFile
  studyOn: (rig: Rig) => Study
}

function wideStudy(rig: Rig): Study {
  const [count, fits, window, hold] = [450, 46, 52, 12]
  const assets = range(count).map((asset) => `S${asset + 1}`)
  const benchmark = { name: 'Index', weights: Object.fromEntries(assets.map((name) => [name, 1 / count])) }
  return {
    data: [rig.simulated(count, window + fits * hold)],
    analysis: { kind: 'portfolio', objective: 'margin', assets, benchmark, backtest: { window, hold } },
  }
}

const CASES: Case[] = [
  {
    name: 'Dow Jones, n = 28, 110 fits',
    needs: FILES.dowJones,
    studyOn: (rig) => ({ data: [rig.real(FILES.dowJones)], analysis: DOW_JONES_BACKTEST }),
    target: 0.5,
  },
  { name: 'Simulated, n = 450, 46 fits', studyOn: wideStudy, target: 5 },
]

async function fullBaseline(rig: Rig, { data, analysis }: Study, result: PortfolioResult) {
  const refits = refitsOf(await loadHighs(), marketOf(analysis, await rig.workbench.sources(data)), result)
  let largestMiss = 0
  const baseline = project(refits.length, rig.capSeconds, (fit) => {
    const refit = refits[fit]()
    largestMiss = Math.max(largestMiss, refit.miss)
    return refit
  })
  return { baseline, largestMiss }
}

export const BACKTEST: Table = {
  name: 'backtest',
  columns: ['Widest margin, windows of 52', 'Time', 'The full programs', 'Speed-up'],
  async *rows(rig) {
    for (const one of CASES) {
      const { name, needs, studyOn } = one
      if (needs && rig.skips(name, [needs])) continue
      const timing = await rig.time<PortfolioResult>(name, studyOn)
      const { baseline, largestMiss } = await fullBaseline(rig, studyOn(rig), timing.result)
      yield {
        cells: [name, duration(timing.seconds), ...baselineCells(timing.seconds, baseline)],
        remarks: [
          ...caseVerdicts(one, timing, baseline),
          verdict(`the same margins (within ${largestMiss.toExponential(0)})`, largestMiss <= SAME_MARGIN),
        ],
      }
    }
  },
}
