// A project keeps its results, but a later release may read their files differently.
// This module detects that, so that the user can be told.
import { distressMask, onMask } from '../data/distress'
import { buildSample } from '../data/sample'
import type { NamedReturns, SampleSummary } from '../data/sampleModel'
import type { Source } from '../data/source'
import { InputError, isRefusal, type Refusal } from '../errors'
import { undatedTimeline } from '../import/model/calendar'
import { mean, present, weightedSum } from '../numeric'
import type { RunContext } from '../task'
import { benchmarkTestSample } from './benchmarkTest/prepare'
import { READ_DIFFERENTLY } from './common/opening'
import { dominance } from './dominance'
import { chooseRows as portfolioRows } from './portfolio/rows'
import type { AnalysisOptions, AnalysisResult } from './registry'
import { spanningSample } from './spanning/sample'

/** This empty source stands in for a file that cannot be read, so that only the results that use it are affected. */
const NO_SERIES: Source = {
  file: '',
  sha256: '',
  table: '',
  timeline: undatedTimeline(0),
  settings: {},
  series: [],
}

const areClose = (one: number, other: number): boolean =>
  Math.abs(one - other) <= 1e-7 * Math.max(1, Math.abs(one))

const rowsOf = ({ from, to, frequency, scale, dropped }: SampleSummary): string =>
  JSON.stringify([from, to, frequency, scale, dropped.rows, dropped.series])

const haveMeans = (series: readonly NamedReturns[], stored: readonly { mean: number }[]): boolean =>
  series.length === stored.length &&
  series.every(({ returns }, at) => areClose(mean(returns), stored[at].mean))

/** Returns the stored result, with a warning added if its files now give other rows or other returns. */
export async function heldAgainstData(
  result: AnalysisResult,
  read: () => Promise<{ options: AnalysisOptions; sources: readonly (Source | Refusal)[] }>,
  context: RunContext,
): Promise<AnalysisResult> {
  try {
    const { options, sources } = await read()
    const readable = sources.map((source) => (isRefusal(source) ? NO_SERIES : source))
    if (await isReadAlike(result, options, readable, context)) return result
  } catch (error) {
    // A file that an earlier release accepted may now be refused, which counts as a different reading.
    if (!(error instanceof InputError)) throw error
  }
  return { ...result, warnings: [READ_DIFFERENTLY, ...result.warnings] }
}

/** Each kind of result stores different figures about its returns, so each kind needs its own comparison. */
async function isReadAlike(
  result: AnalysisResult,
  options: AnalysisOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<boolean> {
  const listing = { required: [], fewestListed: 1, listName: 'series' }
  if (result.kind === 'describe' && options.kind === 'describe') {
    const { summary, listed } = buildSample(sources, options, { ...listing, list: options.series })
    return rowsOf(summary) === rowsOf(result) && haveMeans(listed, result.series)
  }
  if (result.kind === 'dominance' && options.kind === 'dominance') {
    // One draw is enough, because the statistics do not depend on the draws and the draws take most of the time.
    const resampling = { method: 'iid', draws: 1 } as const
    const bare = { ...options, resampling, rolling: undefined, contactSet: undefined }
    const fresh = await dominance.compute(bare, sources, context)
    return (
      rowsOf(fresh) === rowsOf(result) &&
      fresh.pairs.length === result.pairs.length &&
      fresh.pairs.every(({ statistic }, at) => areClose(statistic, result.pairs[at].statistic))
    )
  }
  if (result.kind === 'portfolio' && options.kind === 'portfolio') {
    const { summary, listed, required, conditions } = portfolioRows(options, sources)
    const mask = result.distress && distressMask(conditions[0], result.distress.threshold)
    const used = [...listed, ...required].map(({ name, returns }) => ({
      name,
      returns: mask ? onMask(returns, mask) : present(returns),
    }))
    const { assets, benchmark } = result.profiles
    return rowsOf(summary) === rowsOf(result) && haveMeans(used, benchmark ? [...assets, benchmark] : assets)
  }
  if ('moments' in result && (options.kind === 'efficiency' || options.kind === 'admissibility')) {
    const { summary, listed, required } = benchmarkTestSample(options, sources)
    const returns = weightedSum(
      listed.map((asset) => asset.returns),
      listed.map(({ name }) => result.weights[name]),
    )
    const { benchmark, challenger } = result.moments
    return (
      rowsOf(summary) === rowsOf(result) &&
      haveMeans([required[0], { name: '', returns }], [benchmark, challenger])
    )
  }
  if (result.kind === 'spanning' && options.kind === 'spanning') {
    const { summary, listed } = spanningSample(options, sources)
    return (
      rowsOf(summary) === rowsOf(result) &&
      haveMeans(
        listed,
        result.means.map((one) => ({ mean: one })),
      )
    )
  }
  if (result.kind !== 'simulation' || options.kind !== 'simulation' || !result.population || !options.assets)
    return true
  return (
    rowsOf(buildSample(sources, options, { ...listing, list: options.assets }).summary) ===
    rowsOf(result.population)
  )
}
