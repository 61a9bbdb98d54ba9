// Measures whole runs of the command line.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { AnalysisInput } from '@core/analyses/registry'
import { duration, rounded } from './figures'
import { BUILD } from './rig'
import { simulatedCsv } from './simulated'
import { timeVerdict, verdict } from './targets'

export interface Usage {
  seconds: number
  megabytes: number
}

export function runCommand(...words: string[]): Usage {
  const reporter = new URL('peakMemory.js', import.meta.url).href
  const command = ['--import', reporter, join(BUILD, 'cli.cjs'), 'run', ...words, '--threads', '2']
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`The command failed: ${stderr}`)
  return { seconds, megabytes: (1024 * Number(stderr.trim().split('\n').at(-1))) / 1e6 }
}

/** The folder lasts until `remove` is called. */
export function simulatedStudy(series: number, rows: number, analysis: AnalysisInput) {
  const folder = mkdtempSync(join(tmpdir(), 'dominance-bench-'))
  const study = { version: 1, data: [{ file: 'returns.csv', values: 'percent' }], analyses: [analysis] }
  const path = join(folder, 'study.json')
  writeFileSync(join(folder, 'returns.csv'), simulatedCsv(series, rows))
  writeFileSync(path, JSON.stringify(study))
  return { folder, path, remove: () => rmSync(folder, { recursive: true }) }
}

export const usageRow = (name: string, { seconds, megabytes }: Usage, most: Partial<Usage>) => ({
  cells: [name, duration(seconds), `${rounded(megabytes)} MB`],
  remarks: [
    ...(most.seconds ? [timeVerdict(seconds, most.seconds)] : []),
    ...(most.megabytes
      ? [verdict(`at most ${rounded(most.megabytes)} MB`, megabytes <= most.megabytes)]
      : []),
  ],
})
