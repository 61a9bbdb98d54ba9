// Finds what an analysis depends on. A named mix, or a named portfolio analysis, can stand wherever a series does.
import type { Mix, SeriesChoice } from '../data/options'
import type { FeasibleOptions } from '../portfolio/model/options'

interface Naming {
  kind: string
  name?: string
  riskFree?: string
}

const isChoice = (value: unknown): value is SeriesChoice =>
  typeof value === 'string' || (typeof value === 'object' && value !== null && 'weights' in value)

/** Returns the options with each series, be it a name or a mix, replaced by what `replace` gives for it. */
export function mapSeries<Options>(
  options: Options,
  replace: (choice: SeriesChoice) => SeriesChoice,
): Options {
  const isSeriesKey = (key: string): boolean =>
    ['series', 'benchmark', 'assets', 'added', 'factors', 'holdings'].includes(key)
  const one = (choice: unknown): unknown => (isChoice(choice) ? replace(choice) : choice)
  const entries = Object.entries(options as object).map(([key, value]: [string, unknown]) => {
    if (isSeriesKey(key)) return [key, Array.isArray(value) ? value.map(one) : one(value)]
    return [key, value && ['residuals', 'distress'].includes(key) ? mapSeries(value, replace) : value]
  })
  return Object.fromEntries(entries) as Options
}

export function choicesIn(options: Naming): SeriesChoice[] {
  const choices: SeriesChoice[] = []
  mapSeries(options, (choice) => (choices.push(choice), choice))
  return choices
}

export const partsOf = ({ weights }: Mix): string[] => Object.keys(weights)

/** Returns every name in the options: of series, of the parts of mixes that are written out, and of the rate. */
export const namesUsedBy = (options: Naming): string[] => [
  ...choicesIn(options).flatMap((choice) => (typeof choice === 'string' ? choice : partsOf(choice))),
  ...(options.riskFree === undefined ? [] : [options.riskFree]),
]

/** Returns the mixes that have one of the names, and those that they hold in turn. */
export function mixesBehind(names: readonly string[], mixes: readonly Mix[]): Mix[] {
  const reached = new Set(names)
  for (const name of reached)
    for (const part of mixes.filter((mix) => mix.name === name).flatMap(partsOf)) reached.add(part)
  return mixes.filter(({ name }) => reached.has(name))
}

/** Returns the portfolio analyses that the options name directly. */
export function portfoliosNamedBy<Analysis extends Naming>(
  options: Naming,
  analyses: readonly Analysis[],
): Analysis[] {
  const names = new Set<SeriesChoice | undefined>(choicesIn(options))
  return analyses.filter((other) => other !== options && other.kind === 'portfolio' && names.has(other.name))
}

/** Returns the portfolio analyses that the options name, directly or through other portfolios. */
export function portfoliosBehind<Analysis extends Naming>(
  options: Naming,
  analyses: readonly Analysis[],
): Analysis[] {
  const found = new Set(portfoliosNamedBy(options, analyses))
  for (const portfolio of found) for (const next of portfoliosNamedBy(portfolio, analyses)) found.add(next)
  return [...found].filter((portfolio) => portfolio !== options)
}

export const withBuilt = <Options>(options: Options, built: readonly Mix[]): Options =>
  mapSeries(options, (choice) => built.find((mix) => mix.name === choice) ?? choice)

/** Adds up the weights of a name that comes more than once. */
function totalsOf(parts: Iterable<readonly [name: string, weight: number]>): Mix['weights'] {
  const totals = new Map<string, number>()
  for (const [name, weight] of parts) totals.set(name, (totals.get(name) ?? 0) + weight)
  return Object.fromEntries(totals)
}

/** The mix's weights on series alone, with each part that is one of the named mixes taken apart. */
export function weightsOnSeries(mix: Mix, mixes: readonly Mix[]): Mix['weights'] {
  // Looking only among the others ends the descent, even if a mix holds itself.
  const others = mixes.filter((other) => other !== mix)
  return totalsOf(
    Object.entries(mix.weights).flatMap(([part, weight]) => {
      const inner = others.find(({ name }) => name === part)
      const shares = inner ? weightsOnSeries(inner, others) : { [part]: 1 }
      return Object.entries(shares).map(([series, share]) => [series, weight * share] as const)
    }),
  )
}

type Rename = (name: string) => string

export const withPartsRenamed = (mix: Mix, rename: Rename): Mix => ({
  ...mix,
  weights: totalsOf(Object.entries(mix.weights).map(([part, weight]) => [rename(part), weight])),
})

type Renamable = Naming & FeasibleOptions & { focus?: string[] | string }

export const withRenamed = <Options extends Renamable>(options: Options, from: string, to: string): Options =>
  withAllRenamed(options, (name) => (name === from ? to : name))

export function withAllRenamed<Options extends Renamable>(options: Options, rename: Rename): Options {
  const renameKeys = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [rename(name), value]))
  const { riskFree, focus, bounds, constraints, groups } = options
  return {
    ...mapSeries(options, (choice) =>
      typeof choice === 'string' ? rename(choice) : withPartsRenamed(choice, rename),
    ),
    ...(riskFree !== undefined && { riskFree: rename(riskFree) }),
    ...(Array.isArray(focus) && { focus: focus.map(rename) }),
    ...(bounds?.assets && { bounds: { ...bounds, assets: renameKeys(bounds.assets) } }),
    ...(constraints && {
      constraints: constraints.map((limit) => ({ ...limit, weights: renameKeys(limit.weights) })),
    }),
    ...(groups && { groups: groups.map((group) => group.map(rename)) }),
  }
}

/** A simulation that makes its own samples need not run again when the data change. */
export const dataUsedBy = <Entry>(options: Naming & { assets?: unknown }, data: readonly Entry[]): Entry[] =>
  options.kind === 'simulation' && !options.assets ? [] : [...data]
