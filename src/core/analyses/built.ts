// Finds what an analysis depends on. A named portfolio analysis can stand wherever another analysis takes a series.
import type { Mix } from '../data/options'
import type { FeasibleOptions } from '../portfolio/model/options'

interface Naming {
  kind: string
  name?: string
}

/** Returns the options with each name of a series replaced by what `replace` gives for it. */
function mapSeries<Options>(options: Options, replace: (name: string) => string | Mix): Options {
  const isSeriesKey = (key: string): boolean => ['series', 'benchmark', 'assets', 'factors'].includes(key)
  const one = (choice: unknown): unknown => (typeof choice === 'string' ? replace(choice) : choice)
  const entries = Object.entries(options as object).map(([key, value]: [string, unknown]) => {
    if (isSeriesKey(key)) return [key, Array.isArray(value) ? value.map(one) : one(value)]
    return [key, value && ['residuals', 'distress'].includes(key) ? mapSeries(value, replace) : value]
  })
  return Object.fromEntries(entries) as Options
}

/** Returns the portfolio analyses that the options name directly. */
export function portfoliosNamedBy<Analysis extends Naming>(
  options: Naming,
  analyses: readonly Analysis[],
): Analysis[] {
  const names = new Set<string | undefined>()
  mapSeries(options, (name) => (names.add(name), name))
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
  mapSeries(options, (name) => built.find((mix) => mix.name === name) ?? name)

export function withRenamed<Options extends Naming & FeasibleOptions & { focus?: string[] | string }>(
  options: Options,
  from: string,
  to: string,
): Options {
  const rename = (name: string): string => (name === from ? to : name)
  const renameKeys = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [rename(name), value]))
  const { focus, bounds, constraints, groups } = options
  return {
    ...mapSeries(options, rename),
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
