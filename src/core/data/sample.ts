import { InputError } from '../errors'
import { formatDay, periodsPerYearOn, type Timeline } from '../import/model/calendar'
import { difference, picked, weightedSum } from '../numeric'
import { alignmentWarnings } from './alignment'
import { correctionsOf, dataCheckSummary, remedyFor, suspicionsBetween } from './checks/onSample'
import { riskFreeWarnings } from './checks/riskFree'
import { warningOf } from './checks/suspicion'
import { onCommonSpans } from './commonSpans'
import { joinByPeriod } from './join'
import { findSeries, recipeOf, recipesOf, seriesIn, type Recipe } from './lookup'
import { dropEmptySeries, dropRows, dropSeries, withoutGaps } from './missing'
import type { SampleOptions, SeriesChoice, SeriesList } from './options'
import {
  checkNamesDiffer,
  checkOneSpacing,
  checkVaries,
  hindsightWarnings,
  recipeWarnings,
  sampleWarnings,
} from './sampleChecks'
import type { Basis, NamedReturns, SampleSeries, SampleSummary } from './sampleModel'
import type { Series, Source } from './source'

export interface SampleRequest {
  /** Series that are never dropped, such as a benchmark. */
  required: SeriesChoice[]
  list: SeriesList
  /** Its series follow those of `list`, and are treated alike. */
  secondList?: SeriesList
  fewestListed: number
  /** The list's name in messages. */
  listName: string
  /** Auxiliary series that are not compared, such as factors. They are never dropped. */
  aids?: SeriesList[]
  /** Rows with a gap are left out without a warning. */
  expectsGaps?: boolean
  /** Under `dropSeries`, a listed series with gaps stays, and has NaN there. The caller then decides where to use it. */
  keepsGaps?: boolean
}

export interface Sample {
  required: SampleSeries[]
  listed: SampleSeries[]
  aids: NamedReturns[][]
  /** The imported series that the listed ones are made of, or those at the given positions. */
  components: (positions?: readonly number[]) => NamedReturns[]
  /** The risk-free rate on each row. */
  rate?: Float64Array
  dateOf: (row: number) => string
  /** The dates after this row that were left out for a gap. */
  droppedAfter: (row: number) => string[]
  periodsPerYear: number
  summary: SampleSummary
  warnings: string[]
}

/** A run asks for its sample twice with the same objects: for the estimate of its time, and to compute. */
const lastBuilt = new WeakMap<SampleOptions, { sources: readonly Source[]; key: string; sample: Sample }>()

/** Joins by period, chooses the dates, drops what is missing and subtracts the risk-free rate, in that order. */
export function buildSample(
  sources: readonly Source[],
  options: SampleOptions,
  request: SampleRequest,
): Sample {
  const [last, key] = [lastBuilt.get(options), JSON.stringify([options, request])]
  if (last?.sources === sources && last.key === key) return last.sample
  const sample = newSample(sources, options, request)
  lastBuilt.set(options, { sources, key, sample })
  return sample
}

function newSample(sources: readonly Source[], options: SampleOptions, request: SampleRequest): Sample {
  checkHasData(sources)
  const riskFree = options.riskFree === undefined ? undefined : findSeries(sources, options.riskFree)
  const required = request.required.map((choice) => recipeOf(sources, choice))
  const lists = [request.list, ...(request.secondList ? [request.secondList] : [])]
  const listings = lists.map((list) => recipesOf(sources, list, riskFree))
  const listing = { recipes: listings.flatMap(({ recipes }) => recipes) }
  checkEnoughListed(listing.recipes, request)
  // A whole factor file excludes the derived Mkt, which would duplicate Mkt-RF.
  const aids = (request.aids ?? []).map((list) =>
    recipesOf(sources, list, riskFree).recipes.filter(
      ({ parts }) => Array.isArray(list) || !parts[0].series.derived,
    ),
  )
  const staying = [...seriesIn([...required, ...aids.flat()]), ...(riskFree ? [riskFree] : [])]
  const matched = joinByPeriod(usable([...staying, ...seriesIn(listing.recipes)]), options)
  const keepsGaps = request.keepsGaps && options.missing === 'dropSeries'
  const listed =
    options.missing === 'dropSeries'
      ? (keepsGaps ? dropEmptySeries : dropSeries)(matched, staying, listing.recipes, request.fewestListed)
      : { kept: listing.recipes, warnings: [] }
  const used = usable([...staying, ...seriesIn(listed.kept)])
  const misfit = used.find((series) => series.misfit)?.misfit
  if (misfit) throw new InputError(misfit)
  const joined = onCommonSpans(matched, used)
  const complete = inSpan(dropRows(joined, keepsGaps ? staying : used), options.span)
  checkOneSpacing(joined.timeline, complete.rows, used)

  const onRows = (series: Series): Float64Array => picked(joined.returnsOf(series), complete.rows)
  const rate = riskFree && { name: riskFree.name, returns: onRows(riskFree) }
  const inExcess = (series: Series): Float64Array =>
    rate && !series.excess ? difference(onRows(series), rate.returns) : onRows(series)
  const recipes = [...required, ...listed.kept]
  const mixed = ({ name, parts }: Recipe, returnsOf = inExcess): NamedReturns => ({
    name,
    returns: weightedSum(
      parts.map(({ series }) => returnsOf(series)),
      parts.map(({ weight }) => weight),
    ),
  })
  const basisOf = ({ unit, excess }: Series): Basis =>
    unit === 'level' ? 'plain' : rate && !excess ? 'lessRiskFree' : 'asGiven'
  const columns = recipes.map((recipe): SampleSeries => {
    const column = mixed(recipe)
    const totalReturns = rate ? mixed(recipe, onRows).returns : column.returns
    return { ...column, totalReturns, bases: [...new Set(seriesIn([recipe]).map(basisOf))] }
  })
  const checked = keepsGaps ? columns.map(withoutGaps) : columns
  checked.forEach((column) => checkVaries(column, options.riskFree))
  checkNamesDiffer(listed.kept)

  const { days, frequency } = joined.timeline
  const dateOf = (row: number): string => formatDay(days[complete.rows[row]], joined.timeline)
  const [firstDay, lastDay] = [0, complete.rows.length - 1].map((row) => days[complete.rows[row]])
  // A rolling window skips these warnings, since the result for the whole period has them.
  const suspected = options.span ? [] : suspicionsBetween(used, firstDay, lastDay, frequency)
  const choices = [...request.required, ...lists.flatMap((list) => (Array.isArray(list) ? list : []))]
  const gapped = checked.flatMap(({ name, returns }) => (returns.length < complete.rows.length ? name : []))
  const summary: SampleSummary = {
    observations: complete.rows.length,
    from: dateOf(0),
    to: dateOf(complete.rows.length - 1),
    frequency,
    scale: [...seriesIn(recipes), ...(riskFree ? [riskFree] : [])].every(({ unit }) => unit === 'level')
      ? 'level'
      : 'percent',
    riskFree: options.riskFree ?? null,
    missing: options.missing,
    dropped: {
      rows: complete.dropped,
      series: listing.recipes.filter((recipe) => !listed.kept.includes(recipe)).map(({ name }) => name),
    },
    ...(gapped.length > 0 && { gapped }),
    mixes: choices.filter((choice) => typeof choice !== 'string'),
    ...compoundedAmong(sources.filter(({ series }) => series.some((one) => used.includes(one)))),
    ...backtestsAmong(used),
    ...dataCheckSummary(used.flatMap(correctionsOf), suspected.map(remedyFor)),
  }
  const warnings = new Set([
    ...suspected.map((group) => warningOf(group)),
    ...[...used, ...listings, joined, listed].flatMap((step) => step.warnings),
    ...(request.expectsGaps ? [] : complete.warnings),
    ...alignmentWarnings(seriesIn(recipes), joined.returnsOf),
    ...recipeWarnings(recipes, riskFree),
    ...sampleWarnings(checked, summary),
    ...(riskFree ? riskFreeWarnings(riskFree, onRows(riskFree), frequency) : []),
    ...hindsightWarnings(summary),
  ])
  // A factor may be a plain number, such as an index of volatility, from which no rate is subtracted.
  const asAid = (series: Series): Float64Array =>
    series.unit === 'level' ? onRows(series) : inExcess(series)
  return {
    required: columns.slice(0, required.length),
    listed: columns.slice(required.length),
    aids: aids.map((list) => list.map((recipe) => mixed(recipe, asAid))),
    components: (positions) =>
      [...new Set(seriesIn(positions?.map((at) => listed.kept[at]) ?? listed.kept))].map((series) => ({
        name: series.name,
        returns: inExcess(series),
      })),
    rate: rate?.returns,
    dateOf,
    droppedAfter: (row) => datesLeftOut(joined.timeline, complete.rows.slice(row)),
    periodsPerYear: periodsPerYearOn(joined.timeline, complete.rows),
    summary,
    warnings: [...warnings],
  }
}

/** From the first of the rows on. */
function datesLeftOut(timeline: Timeline, rows: Int32Array): string[] {
  const kept = new Set(rows)
  const leftOut = timeline.days.filter((_, row) => row > rows[0] && !kept.has(row))
  return Array.from(leftOut, (day) => formatDay(day, timeline))
}

function inSpan(complete: ReturnType<typeof dropRows>, span: SampleOptions['span']): typeof complete {
  if (!span) return complete
  const rows = complete.rows.slice(...span)
  return { rows, dropped: rows[rows.length - 1] - rows[0] + 1 - rows.length, warnings: [] }
}

export function checkHasData(sources: readonly Source[]): void {
  if (sources.length === 0)
    throw new InputError('There are no data to analyse. Add a file of returns or prices.')
}

export function compoundedAmong(sources: readonly Source[]): Pick<SampleSummary, 'compounded'> {
  const compounded = sources.flatMap(({ file, compoundedFrom: from }) => (from ? { file, from } : []))
  return compounded.length > 0 ? { compounded } : {}
}

export function backtestsAmong(series: readonly Series[]): Pick<SampleSummary, 'backtests'> {
  const backtests = series.flatMap(({ name, recordOf }) => (recordOf ? { name, series: recordOf } : []))
  return backtests.length > 0 ? { backtests } : {}
}

export function checkEnoughListed(
  recipes: readonly Recipe[],
  { fewestListed, listName }: SampleRequest,
): void {
  if (recipes.length < fewestListed)
    throw new InputError(`Too few ${listName} are chosen. Choose at least ${fewestListed}.`)
}

function usable(series: readonly Series[]): Series[] {
  const problem = series.find((one) => one.problem)?.problem
  if (problem) throw new InputError(problem)
  return [...new Set(series)]
}
