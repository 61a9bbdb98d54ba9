import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { analysisSchema, type AnalysisInput, type AnalysisResult } from '@core/analyses/registry'
import type { DataEntry } from '@core/data/entry'
import { median } from '@core/numeric'
import { layoutFrom } from '@main/layout'
import { Pool } from '@main/pool/pool'
import { Workbench } from '@main/service/workbench'
import type { DataFile, DataFolder } from '../scripts/dataFolder'
import type { PageTable } from '../scripts/pageTables'
import { ROOT } from '../scripts/setup.js'
import { simulatedCsv } from './simulated'
import { medianSeconds, type Timing } from './timing'

export const BUILD = join(ROOT, 'out/main')

/** Of a case that is timed on one thread too. */
const ROUNDS = 3

export interface Study {
  data: DataEntry[]
  analysis: AnalysisInput
}

type Timed<Result = AnalysisResult> = Timing & { result: Result }

/** One table of docs/performance.md. */
export type Table = PageTable<Rig>

/** The product's own workbench, on a pool of the built workers. */
export class Rig {
  readonly workbench: Workbench
  private readonly pool: Pool
  private readonly timedCases = new Map<string, Timed>()
  private oneThread?: Rig

  constructor(
    /** For each baseline. */
    readonly capSeconds: number,
    private readonly folder?: DataFolder,
    threads = 2,
  ) {
    this.pool = new Pool(layoutFrom(BUILD).worker, threads)
    this.workbench = new Workbench(this.pool)
  }

  simulated(series: number, rows: number): DataEntry {
    const file = this.workbench.files.add(`${series} by ${rows}.csv`, simulatedCsv(series, rows))
    return { file, values: 'percent' }
  }

  has({ pattern }: DataFile): boolean {
    return this.folder?.find(pattern) !== undefined
  }

  /** True if a case lacks one of its files, which it then says. */
  skips(name: string, needs: readonly DataFile[]): boolean {
    const lacking = needs.find((file) => !this.has(file))
    if (lacking) console.error(`Skipped “${name}”. Give a folder that holds ${lacking.name}.`)
    return lacking !== undefined
  }

  real({ pattern, values }: DataFile): DataEntry {
    const path = this.folder?.find(pattern)
    if (!path) throw new Error(`No file matches ${pattern.source}`)
    return { file: this.workbench.files.add(basename(path), readFileSync(path)), values }
  }

  /** Each named case is measured once, however many tables need its time. */
  async time<Result extends AnalysisResult>(
    name: string,
    studyOn: (rig: Rig) => Study,
    { comparesThreads = false } = {},
  ): Promise<Timed<Result>> {
    const timed =
      this.timedCases.get(name) ??
      (await (comparesThreads ? this.measureBesideOneThread(studyOn) : this.measure(studyOn(this))))
    this.timedCases.set(name, timed)
    return timed as Timed<Result>
  }

  async close(): Promise<void> {
    await Promise.all([this.pool.close(), this.oneThread?.close()])
  }

  /** From the options to the result and its document, as after a click. The files are parsed beforehand. */
  private async measure({ data, analysis }: Study): Promise<Timed> {
    const options = analysisSchema.parse(analysis)
    await this.workbench.sources(data)
    const seconds = await medianSeconds(() => {
      this.workbench.forgetResults()
      return this.workbench.run(data, options)
    })
    return { seconds, result: (await this.workbench.run(data, options)).result }
  }

  /** In turns, so that a slow spell of the machine falls on both. */
  private async measureBesideOneThread(studyOn: (rig: Rig) => Study): Promise<Timed> {
    const single = (this.oneThread ??= new Rig(this.capSeconds, this.folder, 1))
    const rounds: Timed[][] = []
    while (rounds.length < ROUNDS)
      rounds.push([await single.measure(studyOn(single)), await this.measure(studyOn(this))])
    const [oneThreadSeconds, seconds] = [0, 1].map((side) =>
      median(rounds.map((round) => round[side].seconds)),
    )
    return { seconds, oneThreadSeconds, result: rounds[0][1].result }
  }
}
