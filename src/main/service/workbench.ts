import { setImmediate as nextTurn } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import {
  dataUsedBy,
  mixesBehind,
  namesUsedBy,
  portfoliosBehind,
  portfoliosNamedBy,
  withBuilt,
} from '@core/analyses/built'
import { estimateOf } from '@core/analyses/estimate'
import { builtNamesIn, withMixes } from '@core/analyses/namedMixes'
import { messageFor } from '@core/analyses/optionNames'
import { recordAsSource } from '@core/analyses/portfolio/backtest/handOn'
import { rivalWarnings } from '@core/analyses/portfolio/backtest/rivals'
import type { PortfolioOptions } from '@core/analyses/portfolio/options'
import { loadAnalysis, type AnalysisOptions, type AnalysisResult } from '@core/analyses/registry'
import { checkNothingRemoved } from '@core/analyses/removed'
import { distressScale, listedThresholds, type DistressScale } from '@core/data/distress'
import type { DataEntry } from '@core/data/entry'
import { inspect, type Inspection } from '@core/data/inspection'
import type { Mix, Removed } from '@core/data/options'
import { previewTask, type Preview } from '@core/data/preview'
import type { Source } from '@core/data/source'
import { withoutLabels } from '@core/document/labels'
import type { Document } from '@core/document/model'
import { InputError, LongRunError, prefixed, withoutRefusals, type Refusal } from '@core/errors'
import { PRODUCT } from '@core/product'
import { atOrigin, type Origin } from '@core/studyBook/origin'
import type { RunTask } from '@core/task'
import { baseNameOf, quote } from '@core/text'
import { estimateInWords } from '@core/waiting'
import type { Pool } from '../pool/pool'
import { explainedIfOutOfMemory } from '../pool/threads'
import { roomFor } from './cacheRoom'
import type { Control } from './contract'
import { FileStore } from './fileStore'
import { progressTo } from './progress'
import { READER, Results, type Finished } from './results'
import { RunMonitor } from './runMonitor'
import { SourceStore } from './sourceStore'
import { resolved, type Definitions, type Work } from './work'

const TOO_LARGE = 'The analysis is too large for this computer’s memory. Use fewer series, rows or draws.'

const textOf = (options: AnalysisOptions): string => JSON.stringify(withoutLabels(options))

async function documentOf(result: AnalysisResult, { computedBy }: Finished): Promise<Document> {
  const { creditedTo } = await import('@core/analyses/common/closing')
  return creditedTo(computedBy, (await loadAnalysis(result.kind)).present(result))
}

const isBacktest = (options: AnalysisOptions): options is PortfolioOptions =>
  options.kind === 'portfolio' && options.backtest !== undefined

/** An analysis, with all that its names may stand for. */
interface Job {
  data: readonly DataEntry[]
  given: AnalysisOptions
  portfolios: readonly AnalysisOptions[]
  mixes: Mix[]
  removed: Removed[]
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

/** This class does all that the app can do. The window, the command line and the browser are thin hosts around it. */
export class Workbench {
  readonly files = new FileStore()
  readonly results = new Results()
  private readonly sourceStore = new SourceStore(this.files)
  /** Analyses keep partial results here, so that a change of view does not repeat their work. */
  private readonly parts = new LRUCache<string, object>(roomFor(8))

  /** The workbook cells in which each analysis was written. They are keyed by its options, so an edit cuts the link. */
  private readonly origins = new LRUCache<string, Origin>({ max: 2000 })

  constructor(private readonly pool: Pool) {}

  runner(signal?: AbortSignal): RunTask {
    return this.pool.runner(signal)
  }

  async inspect(entry: DataEntry): Promise<Inspection> {
    const { withTables } = await import('@core/import/readFile')
    return inspect(withTables(await this.files.read(entry, this.pool.runner())), baseNameOf(entry.file))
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
    { mixes = [], removed = [] }: Definitions = {},
  ): Promise<Finished> {
    const job = { data, given, portfolios, mixes, removed }
    return this.withRivalsNoted(await this.finish(job, control), job, control)
  }

  private async finish(job: Job, control: Control): Promise<Finished> {
    const { data, given, mixes, removed } = job
    const key = this.keyOf(job)
    const stored = this.results.get(key)
    const finished =
      (stored && (await this.withReadingChecked(stored, job, control))) ??
      (await this.compute(job, control).catch((error: unknown) => {
        const origin = this.origins.get(textOf(given))
        if (origin && error instanceof InputError)
          throw new InputError(
            messageFor(
              'workbook',
              { data, mixes, removed, analysis: given },
              atOrigin(origin, error.message),
            ),
          )
        throw explainedIfOutOfMemory(error, TOO_LARGE)
      }))
    this.results.set(key, finished)
    return finished
  }

  /** This warning depends on the other analyses, and so is not kept with the result. */
  private async withRivalsNoted(finished: Finished, job: Job, { signal }: Control): Promise<Finished> {
    const { data, given, portfolios } = job
    const others = portfolios.filter(isBacktest).filter((other) => other !== given)
    if (!isBacktest(given) || others.length === 0) return finished
    const read = await this.sourceStore.orRefusals(data, this.pool.runner(signal))
    const added = rivalWarnings(given, others, read)
    if (added.length === 0) return finished
    const result = { ...finished.result, warnings: [...finished.result.warnings, ...added] }
    return { ...finished, result, document: await documentOf(result, finished) }
  }

  /** Returns the key under which each analysis's result is kept. An analysis with a faulty setting has no key. */
  keysOf({ data, mixes = [], analyses }: Work): (string | undefined)[] {
    const all = analyses.map(resolved)
    const portfolios = all.flatMap((options) => options ?? [])
    return all.map((given) => given && this.keyOf({ data, given, portfolios, mixes }))
  }

  noteOrigin(options: AnalysisOptions, origin: Origin): void {
    this.origins.set(textOf(options), origin)
  }

  isFromWorkbook(options: AnalysisOptions): boolean {
    return this.origins.has(textOf(options))
  }

  forgetResults(): void {
    this.results.clear()
    this.parts.clear()
  }

  /** Returns null for an analysis without distress. */
  async distressScale(
    data: readonly DataEntry[],
    given: AnalysisOptions,
    control: Control = {},
    portfolios: readonly AnalysisOptions[] = [],
    { mixes = [], removed = [] }: Definitions = {},
  ): Promise<DistressScale | null> {
    const imported = await this.sources(data, this.pool.runner(control.signal))
    const job = { data, given, portfolios, mixes, removed }
    const { options, records } = await this.writtenOut(job, imported, control)
    const sources = [...imported, ...records]
    const conditions = (await loadAnalysis(options.kind)).distressConditions?.(options, sources)
    if (!conditions || !('distress' in options) || !options.distress) return null
    return distressScale(conditions, listedThresholds(options.distress)[0])
  }

  /** Like `sources`, but a file that cannot be read gives the reason instead of failing. */
  sourcesOrRefusals(data: readonly DataEntry[], run: RunTask): Promise<(Source | Refusal)[]> {
    return this.sourceStore.orRefusals(data, run)
  }

  sources(data: readonly DataEntry[], run = this.pool.runner()): Promise<Source[]> {
    return this.sourceStore.all(data, run)
  }

  private dataKeyOf(data: readonly DataEntry[]): string {
    return JSON.stringify(data.map((entry) => [{ ...entry, sha256: undefined }, this.files.hashOf(entry)]))
  }

  private keyOf(job: Omit<Job, 'removed'>): string {
    return this.dataKeyOf(dataUsedBy(job.given, job.data)) + textOf(job.given) + this.dependenciesOf(job)
  }

  private dependenciesOf({ given, portfolios, mixes }: Omit<Job, 'removed'>): string {
    const behind = portfoliosBehind(given, portfolios)
    const used = mixesBehind([given, ...behind].flatMap(namesUsedBy), mixes)
    return [...behind.map(textOf), ...used.map((mix) => JSON.stringify(mix))].sort().join()
  }

  private async compute(job: Job, control: Control): Promise<Finished> {
    const monitor = new RunMonitor(control.onProgress)
    const run = monitor.watching(this.pool.runner(control.signal))
    // The analysis's code loads while the pool reads the files.
    const loading = nextTurn().then(() => loadAnalysis(job.given.kind))
    const [sources, analysis] = await Promise.all([this.sources(job.data, run), loading])
    const { options: written, records } = await this.writtenOut(job, sources, control)
    const [options, all] = [withoutLabels(written), [...sources, ...records]]
    // The options name a backtest's record without saying what it is.
    const dataKey = this.dataKeyOf(job.data) + (records.length > 0 ? this.dependenciesOf(job) : '')
    const { threads } = this.pool
    const estimate = await estimateOf(options, all, {
      threads,
      remembers: (key) => this.parts.has(dataKey + key),
    })
    if (estimate.seconds > (control.mostSeconds ?? Infinity))
      throw new LongRunError(estimateInWords(estimate))
    monitor.expect(estimate)
    const result = await analysis.compute(options, all, {
      run,
      threads,
      progress: progressTo(control.onProgress && monitor.progress, (soFar) =>
        analysis.present(soFar as AnalysisResult),
      ),
      remember: (key, work) => remembered(this.parts, dataKey + key, work),
    })
    return { result, document: analysis.present(result), computedBy: PRODUCT.version, reader: READER }
  }

  /** A result stored by an earlier importer is checked against the data once, when it is first shown. */
  private async withReadingChecked(stored: Finished, job: Job, control: Control): Promise<Finished> {
    if (stored.reader === READER) return stored
    const run = this.pool.runner(control.signal)
    const read = async () => {
      const sources = await this.sourceStore.orRefusals(dataUsedBy(job.given, job.data), run)
      const { options, records } = await this.writtenOut(job, withoutRefusals(sources), control)
      return { options: withoutLabels(options), sources: [...sources, ...records] }
    }
    const context = { run, threads: this.pool.threads, progress: () => undefined }
    const { heldAgainstData } = await import('@core/analyses/storedReading')
    const result = await heldAgainstData(stored.result, read, context)
    return { ...stored, result, document: await documentOf(result, stored), reader: READER }
  }

  /**
   * Returns the options with weights in place of each name of a mix or of a built portfolio. A backtest has no fixed
   * weights, so its name stays, and its record is returned as a source.
   */
  private async writtenOut(
    job: Job,
    sources: readonly Source[],
    { onProgress, ...control }: Control,
  ): Promise<{ options: AnalysisOptions; records: Source[] }> {
    const { given, portfolios, mixes } = job
    checkNothingRemoved(given, job)
    // The analysis itself is left out, so that two portfolios which name each other fail rather than recurse forever.
    const others = portfolios.filter((other) => other !== given)
    const options = withMixes(given, { sources, mixes, built: builtNamesIn(portfolios) })
    const built: Mix[] = []
    const records: Source[] = []
    const taken = new Set<string>()
    for (const portfolio of portfoliosNamedBy(options, others)) {
      const name = quote(('name' in portfolio && portfolio.name) || '')
      const { result } = await this.finish(
        { ...job, given: portfolio, portfolios: others },
        { ...control, onProgress: (share, _soFar, status) => onProgress?.(share, undefined, status) },
      ).catch((error: unknown) => {
        if (error instanceof LongRunError)
          throw new LongRunError(`The portfolio ${name} must be built first. ${error.message}`)
        throw prefixed(`The portfolio ${name} cannot be built.`, error)
      })
      if (result.kind !== 'portfolio') continue
      if (taken.has(result.name)) throw new InputError(`Two portfolios are named ${name}. Rename one.`)
      taken.add(result.name)
      if (result.backtest) records.push(recordAsSource(result, result.backtest))
      else built.push(result.series)
    }
    return { options: withBuilt(options, built), records }
  }
}
