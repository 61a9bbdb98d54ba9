import { LRUCache } from 'lru-cache'
import { analysisOf, type AnalysisOptions, type AnalysisResult } from '@core/analyses/registry'
import type { Study } from '@core/analyses/study'
import type { DataEntry } from '@core/data/options'
import { previewOf, type Preview } from '@core/data/preview'
import { toSource, type Source } from '@core/data/source'
import { CancelledError, settle } from '@core/errors'
import { inspect, type Inspection } from '@core/import/inspection'
import { buildReport, failedDocument } from '@core/report/buildReport'
import type { Document } from '@core/report/document/model'
import { writeHtmlTask } from '@core/report/write'
import type { RunTask } from '@core/task'
import type { Pool } from '../pool/pool'
import type { Control } from './contract'
import { FileStore } from './fileStore'

export interface Finished {
  result: AnalysisResult
  document: Document
}

/** All that the app can do. The window, the command line and the browser page are thin hosts around it. */
export class Workbench {
  readonly files = new FileStore()
  /** A result depends on nothing but its key, so a report shows exactly what the screen did. */
  private readonly finished = new LRUCache<string, Finished>({ max: 100 })

  constructor(private readonly pool: Pool) {}

  async inspect(entry: DataEntry): Promise<Inspection> {
    return inspect(await this.files.read(entry, this.pool.runner()))
  }

  async preview(entry: DataEntry, { signal }: Control = {}): Promise<Preview> {
    return previewOf(entry, await this.files.read(entry, this.pool.runner(signal)))
  }

  async run(
    data: readonly DataEntry[],
    options: AnalysisOptions,
    { signal, onProgress }: Control = {},
  ): Promise<Finished> {
    const key = JSON.stringify([data, data.map(({ file }) => this.files.hashOf(file)), options])
    const known = this.finished.get(key)
    if (known) return known
    const run = this.pool.runner(signal)
    const analysis = analysisOf(options.kind)
    const result = await analysis.compute(options, await this.sources(data, run), {
      run,
      progress: (share) => onProgress?.(share),
    })
    const finished = { result, document: analysis.present(result) }
    this.finished.set(key, finished)
    return finished
  }

  /** The study as one HTML file. */
  async report({ data, analyses }: Study, { signal, onProgress }: Control = {}): Promise<Uint8Array> {
    const documents: Document[] = []
    for (const [index, options] of analyses.entries()) {
      const control = {
        signal,
        onProgress: (share: number) => onProgress?.((index + share) / analyses.length),
      }
      const outcome = await settle(() => this.run(data, options, control))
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

  private async sources(data: readonly DataEntry[], run: RunTask): Promise<Source[]> {
    const imported = await Promise.all(data.map((entry) => this.files.read(entry, run)))
    return data.map((entry, index) => toSource(entry, imported[index], this.files.hashOf(entry.file)))
  }
}
