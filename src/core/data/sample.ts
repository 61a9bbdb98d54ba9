import { InputError } from '../errors'
import { formatDay, type Frequency } from '../import/calendar'
import { difference, weightedSum } from '../numeric'
import { joinByPeriod } from './join'
import { findSeries, recipeOf, recipesOf, seriesIn } from './lookup'
import { dropRows, dropSeries } from './missing'
import type { Mix, SampleOptions, SeriesChoice, SeriesList } from './options'
import { checkNamesDiffer, checkVaries, recipeWarnings, sampleWarnings } from './sampleChecks'
import type { Series, Source } from './source'

export interface NamedReturns {
  name: string
  returns: Float64Array
}

/** What a result says about the rows behind it. */
export interface SampleSummary {
  observations: number
  from: string
  to: string
  frequency: Frequency
  /** 'level' when all the series are plain numbers rather than returns. */
  scale: 'percent' | 'level'
  riskFree: string | null
  missing: SampleOptions['missing']
  dropped: { rows: number; series: string[] }
  mixes: Mix[]
}

export interface SampleRequest {
  /** Series that are never dropped, such as a benchmark. */
  required: SeriesChoice[]
  list: SeriesList
  fewestListed: number
  /** The list's name in messages. */
  listName: string
}

export interface Sample {
  required: NamedReturns[]
  listed: NamedReturns[]
  summary: SampleSummary
  warnings: string[]
}

/** Joins by period, chooses the dates, drops what is missing and subtracts the risk-free rate, in that order. */
export function buildSample(
  sources: readonly Source[],
  options: SampleOptions,
  request: SampleRequest,
): Sample {
  const riskFree = options.riskFree === undefined ? undefined : findSeries(sources, options.riskFree)
  const required = request.required.map((choice) => recipeOf(sources, choice))
  const listing = recipesOf(sources, request.list, riskFree)
  if (listing.recipes.length < request.fewestListed) {
    throw new InputError(`Too few ${request.listName} are chosen. Choose at least ${request.fewestListed}.`)
  }
  const staying = [...seriesIn(required), ...(riskFree ? [riskFree] : [])]
  const joined = joinByPeriod(usable([...staying, ...seriesIn(listing.recipes)]), options)
  const listed =
    options.missing === 'dropSeries'
      ? dropSeries(joined, staying, listing.recipes, request.fewestListed)
      : { kept: listing.recipes, warnings: [] }
  const used = usable([...staying, ...seriesIn(listed.kept)])
  const complete = dropRows(joined, used)

  const onRows = (series: Series): Float64Array => {
    const returns = joined.returnsOf(series)
    return Float64Array.from(complete.rows, (row) => returns[row])
  }
  const rate = riskFree && { name: riskFree.name, returns: onRows(riskFree) }
  const inExcess = (series: Series): Float64Array =>
    rate && !series.excess ? difference(onRows(series), rate.returns) : onRows(series)
  const recipes = [...required, ...listed.kept]
  const columns = recipes.map(({ name, parts }) => ({
    name,
    returns: weightedSum(
      parts.map(({ series }) => inExcess(series)),
      parts.map(({ weight }) => weight),
    ),
  }))
  columns.forEach((column) => checkVaries(column, options.riskFree))
  checkNamesDiffer(listed.kept)

  const { days, frequency } = joined.timeline
  const dateOf = (row = 0): string => formatDay(days[row], joined.timeline)
  const choices = [...request.required, ...(Array.isArray(request.list) ? request.list : [])]
  const summary: SampleSummary = {
    observations: complete.rows.length,
    from: dateOf(complete.rows.at(0)),
    to: dateOf(complete.rows.at(-1)),
    frequency,
    scale: used.every(({ unit }) => unit === 'level') ? 'level' : 'percent',
    riskFree: options.riskFree ?? null,
    missing: options.missing,
    dropped: {
      rows: complete.dropped,
      series: listing.recipes.filter((recipe) => !listed.kept.includes(recipe)).map(({ name }) => name),
    },
    mixes: choices.filter((choice) => typeof choice !== 'string'),
  }
  const warnings = new Set([
    ...[...used, listing, joined, listed, complete].flatMap((step) => step.warnings),
    ...recipeWarnings(recipes, riskFree),
    ...sampleWarnings(columns, summary, rate),
  ])
  return {
    required: columns.slice(0, required.length),
    listed: columns.slice(required.length),
    summary,
    warnings: [...warnings],
  }
}

function usable(series: readonly Series[]): Series[] {
  const problem = series.find((one) => one.problem)?.problem
  if (problem) throw new InputError(problem)
  return [...new Set(series)]
}
