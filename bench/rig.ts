import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { analysisSchema, type AnalysisInput, type AnalysisResult } from '@core/analyses/registry'
import type { DataEntry } from '@core/data/entry'
import { layoutFrom } from '@main/layout'
import { Pool } from '@main/pool/pool'
import { Workbench } from '@main/service/workbench'
import type { DataFile, DataFolder } from '../scripts/dataFolder'
import type { PageTable } from '../scripts/pageTables'
import { ROOT } from '../scripts/setup.js'
import { simulatedCsv } from './simulated'
import { medianSeconds } from './timing'

export const BUILD = join(ROOT, 'out/main')

export interface Study {
  data: DataEntry[]
  analysis: AnalysisInput
}

/** One table of docs/performance.md. */
export type Table = PageTable<Rig>

/** The product's own workbench, on a pool of the built workers. */
export class Rig {
  readonly workbench: Workbench
  private readonly pool: Pool

  constructor(
    /** For each baseline. */
    readonly capSeconds: number,
    private readonly folder?: DataFolder,
    threads = 2,
  ) {
    this.pool = new Pool(layoutFrom(BUILD).worker, threads)
    this.workbench = new Workbench(this.pool)
  }

  withOneThread(): Rig {
    return new Rig(this.capSeconds, this.folder, 1)
  }

  simulated(series: number, rows: number): DataEntry {
    const file = this.workbench.files.add(`${series} by ${rows}.csv`, simulatedCsv(series, rows))
    return { file, values: 'percent' }
  }

  french({ pattern }: DataFile): DataEntry {
    const path = this.folder?.find(pattern)
    if (!path) throw new Error(`No file matches ${pattern.source}`)
    return { file: this.workbench.files.add(basename(path), readFileSync(path)) }
  }

  /** From the options to the result and its document, as after a click. The files are parsed beforehand. */
  async time<Result extends AnalysisResult>({
    data,
    analysis,
  }: Study): Promise<{ seconds: number; result: Result }> {
    const options = analysisSchema.parse(analysis)
    await this.workbench.sources(data)
    const seconds = await medianSeconds(() => {
      this.workbench.forgetResults()
      return this.workbench.run(data, options)
    })
    return { seconds, result: (await this.workbench.run(data, options)).result as Result }
  }

  close(): Promise<void> {
    return this.pool.close()
  }
}
