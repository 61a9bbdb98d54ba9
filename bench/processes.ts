import { median, range } from '@core/numeric'
import { findElectron, hasDisplay } from '../scripts/hosts.js'
import { launchElectron } from '../scripts/launch'
import type { Row } from '../scripts/pageTables'
import { runCommand, simulatedStudy, usageRow } from './command'
import { duration } from './figures'
import { DAILY_ROWS, pairAnalysis } from './pairs'
import type { Table } from './rig'
import { timeVerdict } from './targets'

const RUNS = 5
const START_TARGET_SECONDS = 2

const COMMANDS = [
  { name: 'two series, T = 3,131', rows: DAILY_ROWS, draws: 1000, runs: RUNS, seconds: 0.3, megabytes: 250 },
  { name: 'the same, 100,000 draws', rows: DAILY_ROWS, draws: 100_000, runs: 1, megabytes: 250 },
  { name: 'two series, T = 1,000,000', rows: 1_000_000, draws: 1000, runs: 1, megabytes: 1000 },
]

function commandRow({ name, rows, draws, runs, ...most }: (typeof COMMANDS)[number]): Row {
  const { path, remove } = simulatedStudy(2, rows, pairAnalysis({ draws }))
  try {
    const measured = range(runs).map(() => runCommand(path))
    const seconds = median(measured.map((run) => run.seconds))
    const megabytes = Math.max(...measured.map((run) => run.megabytes))
    return usageRow(`\`dominance run\`, ${name}`, { seconds, megabytes }, most)
  } finally {
    remove()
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
