import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { analysisSchema, type Kind, type OptionsOf, type ResultOf } from '@core/analyses/registry'
import type { Rate } from '@core/analyses/simulation/result'
import type { DataEntry } from '@core/data/entry'
import { sha256Of } from '@main/service/hash'
import type { Workbench } from '@main/service/workbench'
import type { DataFile, DataFolder } from '../dataFolder'
import type { PageTable } from '../pageTables'

export type Simulation = Omit<OptionsOf<'simulation'>, 'kind'> & { replications: number }

/** One table of docs/evidence.md. */
export type Table = PageTable<Lab>

export interface LabSettings {
  folder?: DataFolder
  /** Of the replications. */
  share: number
  cache?: string
}

/** Runs the analyses behind the tables on the product's own workbench. */
export class Lab {
  constructor(
    private readonly workbench: Workbench,
    private readonly settings: LabSettings,
  ) {}

  async analyse<Named extends Kind>(
    files: readonly DataFile[],
    options: OptionsOf<Named> & { kind: Named },
  ): Promise<ResultOf<Named>> {
    const { cache } = this.settings
    const data = files.map((file) => this.entryOf(file))
    const parsed = analysisSchema.parse(options)
    const kept = cache && join(cache, `${sha256Of(Buffer.from(JSON.stringify([data, parsed])))}.json`)
    if (kept && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8')) as ResultOf<Named>
    const { result } = await this.workbench.run(data, parsed)
    if (cache && kept) {
      mkdirSync(cache, { recursive: true })
      writeFileSync(kept, JSON.stringify(result))
    }
    return result as ResultOf<Named>
  }

  async simulate(simulation: Simulation, files: readonly DataFile[] = []): Promise<Rate[]> {
    return (await this.simulation(simulation, files)).rates
  }

  simulation(simulation: Simulation, files: readonly DataFile[] = []): Promise<ResultOf<'simulation'>> {
    const replications = Math.max(10, Math.round(simulation.replications * this.settings.share))
    return this.analyse(files, { kind: 'simulation', ...simulation, replications })
  }

  private entryOf({ pattern, columns }: DataFile): DataEntry {
    const path = this.settings.folder?.find(pattern)
    if (!path) throw new Error(`No file matches ${pattern.source}`)
    const file = this.workbench.files.add(basename(path), readFileSync(path))
    return { file, sha256: this.workbench.files.hashOf(file), columns }
  }
}
