import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median, range } from '@core/numeric'
import { findElectron, hasDisplay } from '../scripts/hosts.js'
import { launchElectron } from '../scripts/launch'
import type { Row } from '../scripts/pageTables'
import { duration, rounded } from './figures'
import { DAILY_ROWS, pairAnalysis } from './pairs'
import { BUILD, type Table } from './rig'
import { simulatedCsv } from './simulated'
import { timeVerdict, verdict } from './targets'

const RUNS = 5
const START_TARGET_SECONDS = 2

const COMMANDS = [
  { name: 'two series, T = 3,131', rows: DAILY_ROWS, draws: 1000, runs: RUNS, seconds: 0.7, megabytes: 250 },
  { name: 'the same, 100,000 draws', rows: DAILY_ROWS, draws: 100_000, runs: 1, megabytes: 250 },
  { name: 'two series, T = 1,000,000', rows: 1_000_000, draws: 1000, runs: 1, megabytes: 1000 },
]

function runCommand(study: string): { seconds: number; megabytes: number } {
  const reporter = new URL('peakMemory.js', import.meta.url).href
  const words = ['--import', reporter, join(BUILD, 'cli.cjs'), 'run', study, '--threads', '2']
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`The command failed: ${stderr}`)
  return { seconds, megabytes: (1024 * Number(stderr.trim().split('\n').at(-1))) / 1e6 }
}

function commandRow({ name, rows, draws, runs, ...target }: (typeof COMMANDS)[number]): Row {
  const folder = mkdtempSync(join(tmpdir(), 'dominance-bench-'))
  try {
    const study = {
      version: 1,
      data: [{ file: 'returns.csv', values: 'percent' }],
      analyses: [pairAnalysis({ draws })],
    }
    writeFileSync(join(folder, 'returns.csv'), simulatedCsv(2, rows))
    writeFileSync(join(folder, 'study.json'), JSON.stringify(study))
    const measured = range(runs).map(() => runCommand(join(folder, 'study.json')))
    const seconds = median(measured.map((run) => run.seconds))
    const megabytes = Math.max(...measured.map((run) => run.megabytes))
    return {
      cells: [`\`dominance run\`, ${name}`, duration(seconds), `${rounded(megabytes)} MB`],
      remarks: [
        ...(target.seconds ? [timeVerdict(seconds, target.seconds)] : []),
        verdict(`at most ${rounded(target.megabytes)} MB`, megabytes <= target.megabytes),
      ],
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Until the first button takes a click. That includes what Playwright needs to attach. */
async function secondsToStart(): Promise<number> {
  const start = performance.now()
  const app = await launchElectron()
  try {
    await app.page.getByRole('button', { name: 'Open the example' }).click({ trial: true })
    return (performance.now() - start) / 1000
  } finally {
    await app.close()
  }
}

export const PROCESSES: Table = {
  name: 'processes',
  columns: ['Whole process', 'Time', 'Peak memory'],
  async *rows() {
    for (const command of COMMANDS) yield commandRow(command)
    if (!findElectron() || !hasDisplay()) {
      console.error('Skipped the start of the app. It needs Electron (ELECTRON_BINARY) and a display.')
      return
    }
    const times: number[] = []
    while (times.length < RUNS) times.push(await secondsToStart())
    const seconds = median(times)
    yield {
      cells: ['The app, to a usable window', duration(seconds), '–'],
      remarks: [timeVerdict(seconds, START_TARGET_SECONDS)],
    }
  },
}
