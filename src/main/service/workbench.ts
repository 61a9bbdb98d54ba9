import { LRUCache } from 'lru-cache'
import { portfoliosNamedBy, withBuilt } from '@core/analyses/built'
import { analysisOf, type AnalysisOptions, type AnalysisResult } from '@core/analyses/registry'
import type { Study } from '@core/analyses/study'
import { distressScale, listedThresholds, type DistressScale } from '@core/data/distress'
import type { DataEntry, Mix } from '@core/data/options'
import { previewTask, type Preview } from '@core/data/preview'
import { toSource, type Source } from '@core/data/source'
import { CancelledError, InputError, settle } from '@core/errors'
import { inspect, type Inspection } from '@core/import/inspection'
import { withTables } from '@core/import/readFile'
import { buildReport, failedDocument } from '@core/report/buildReport'
import type { Document } from '@core/report/document/model'
import { writeHtmlTask } from '@core/report/write'
import type { RunTask } from '@core/task'
import { quote } from '@core/text'
import type { Pool } from '../pool/pool'
import type { Control } from './contract'
import { FileStore } from './fileStore'

export interface Finished {
  result: AnalysisResult
  document: Document
}

async function remembered<Value extends object>(
  cache: LRUCache<string, object>,
  key: string,
  work: () => Promise<Value>,
): Promise<Value> {
  const value = (cache.get(key) as Value | undefined) ?? (await work())
  cache.set(key, value)
  return value
}

/** All that the app can do. The window, the command line and the browser page are thin hosts around it. */
export class Workbench {
  readonly files = new FileStore()
  /** A result depends on nothing but its key, so a report shows exactly what the screen did. */
  private readonly finished = new LRUCache<string, object>({ max: 100 })
  /** What analyses keep so that a change of view does not repeat their work. */
  private readonly parts = new LRUCache<string, object>({ max: 8 })

  constructor(private readonly pool: Pool) {}

  async inspect(entry: DataEntry): Promise<Inspection> {
    return inspect(withTables(await this.files.read(entry, this.pool.runner())))
  }

  async preview(entry: DataEntry, { signal }: Control = {}): Promise<Preview> {
    const run = this.pool.runner(signal)
    return run(previewTask, { entry, imported: await this.files.read(entry, run) })
  }

  /** `portfolios` are the analyses whose portfolios the options may use by name. */
  async run(
    data: readonly DataEntry[],
    given: AnalysisOptions,
    control: Control = {},
    portfolios: readonly AnalysisOptions[] = [],
  ): Promise<Finished> {
    const options = await this.withPortfolios(data, given, control, portfolios)
    const dataKey = JSON.stringify([data, data.map(({ file }) => this.files.hashOf(file))])
    return remembered(this.finished, dataKey + JSON.stringify(options), async () => {
      const run = this.pool.runner(control.signal)
      const analysis = analysisOf(options.kind)
      const result = await analysis.compute(options, await this.sources(data, run), {
        run,
        progress: (share) => control.onProgress?.(share),
        remember: (key, work) => remembered(this.parts, dataKey + key, work),
      })
      return { result, document: analysis.present(result) }
    })
  }

  /** Null for an analysis without distress. */
  async distressScale(
    data: readonly DataEntry[],
    given: AnalysisOptions,
    control: Control = {},
    portfolios: readonly AnalysisOptions[] = [],
  ): Promise<DistressScale | null> {
    const options = await this.withPortfolios(data, given, control, portfolios)
    const sources = await this.sources(data, this.pool.runner(control.signal))
    const conditions = analysisOf(options.kind).distressConditions?.(options, sources)
    if (!conditions || !('distress' in options) || !options.distress) return null
    return distressScale(conditions, listedThresholds(options.distress)[0])
  }

  /** The study as one HTML file. */
  async report({ data, analyses }: Study, { signal, onProgress }: Control = {}): Promise<Uint8Array> {
    const documents: Document[] = []
    for (const [index, options] of analyses.entries()) {
      const control = {
        signal,
        onProgress: (share: number) => onProgress?.((index + share) / analyses.length),
      }
      const outcome = await settle(() => this.run(data, options, control, analyses))
      if (signal?.aborted) throw new CancelledError()
      documents.push('value' in outcome ? outcome.value.document : failedDocument(index + 1, outcome.failure))
    }
    return this.reportOf(data, documents, signal)
  }

  async reportOf(
    data: readonly DataEntry[],
    documents: Document[],
    signal?: AbortSignal,
  ): Promise<Uint8Array> {
    const run = this.pool.runner(signal)
    return run(writeHtmlTask, buildReport(documents, await this.sources(data, run)))
  }

  private async withPortfolios(
    data: readonly DataEntry[],
    options: AnalysisOptions,
    { signal }: Control,
    portfolios: readonly AnalysisOptions[],
  ): Promise<AnalysisOptions> {
    // Without itself, so that two portfolios which name each other end in an unknown name.
    const others = portfolios.filter((other) => other !== options)
    const built: Mix[] = []
    for (const portfolio of portfoliosNamedBy(options, others)) {
      const name = quote(('name' in portfolio && portfolio.name) || '')
      const { result } = await this.run(data, portfolio, { signal }, others).catch((error: unknown) => {
        throw error instanceof InputError
          ? new InputError(`The portfolio ${name} cannot be built. ${error.message}`)
          : error
      })
      if (result.kind !== 'portfolio') continue
      if (built.some((mix) => mix.name === result.name))
        throw new InputError(`Two portfolios are named ${name}. Rename one.`)
      built.push(result.series)
    }
    return withBuilt(options, built)
  }

  private async sources(data: readonly DataEntry[], run: RunTask): Promise<Source[]> {
    const imported = await this.files.readAll(data, run)
    return data.map((entry, index) => toSource(entry, imported[index], this.files.hashOf(entry.file)))
  }
}
