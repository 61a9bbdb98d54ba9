import { computed, type ComputedRef } from 'vue'
import { mixesBehind, partsOf } from '@core/analyses/built'
import type { Mix, SeriesChoice, SeriesList } from '@core/data/options'
import { isInvestment, isYearlyRate } from '@core/import/model/table'
import { pickedIn } from '../import/picks'
import { namesIn, useData, type DataSource } from '../stores/data'

const MARKET_NAME = /^mkt$|\b(market|benchmark|index|s&p|sp500|spy)\b/i
const RISK_FREE_NAME = /^(r_?f|risk.?free( rate)?|t.?bills?)$/i
/** A yearly rate is taken as risk-free only if its name suggests a short term, unlike a long bond's yield. */
const SHORT_RATE = /bill|cash|risk.?free|[13] ?-?m|tb\d|sofr|sonia|estr|funds/i

export const nameOf = (choice: SeriesChoice): string => (typeof choice === 'string' ? choice : choice.name)

/** Returns the list of series, with a reference to a whole source replaced by the names of its series. */
export const spelledOut = (list: SeriesList, sources: readonly DataSource[]): SeriesChoice[] =>
  Array.isArray(list) ? list : sources.slice(list.source, list.source + 1).flatMap(namesIn)

/** Adjusts the options for the removal of a source, so that each reference to a whole source keeps its series. */
export function withoutSource<Options>(
  options: Options,
  sources: readonly DataSource[],
  removed: DataSource,
): Options {
  const place = sources.indexOf(removed)
  return JSON.parse(JSON.stringify(options), (key, value: Partial<Record<string, number>> | null) => {
    const source = ['series', 'assets', 'added', 'factors'].includes(key) ? value?.source : undefined
    if (typeof source !== 'number' || source < place) return value
    return source === place ? namesIn(removed) : { source: source - 1 }
  }) as Options
}

export function useChosen(list: () => SeriesList): ComputedRef<SeriesChoice[]> {
  const data = useData()
  return computed(() => spelledOut(list(), data.sources))
}

export interface Roles {
  riskFree?: string
  benchmark: string
  /** This is false if there is no mix and no name looked like a market's, so that the benchmark is merely the first series. */
  isMarket: boolean
  /** The other series that can be held. French's factors are long-short bets, so they count only as a last resort. */
  investments: string[]
}

/** Returns the newest mix that has lost none of its parts. */
function newestWhole(mixes: readonly Mix[], series: readonly { name: string }[]): Mix | undefined {
  const known = new Set([...series, ...mixes].map(({ name }) => name))
  return mixes.findLast(({ name }) =>
    mixesBehind([name], mixes)
      .flatMap(partsOf)
      .every((part) => known.has(part)),
  )
}

/** Guesses from names and units what each series is for. A mix of the user's own goes before any market. */
export function guessRoles(sources: readonly DataSource[], mixes: readonly Mix[] = []): Roles {
  const series = sources.flatMap(pickedIn)
  const riskFree = series.find(
    ({ name, unit }) => RISK_FREE_NAME.test(name) || (isYearlyRate(unit) && SHORT_RATE.test(name)),
  )?.name
  const risky = series.filter(({ name }) => name !== riskFree)
  const ordinary = risky.filter(({ remark, unit }) => remark !== 'excess' && isInvestment(unit))
  const names = (ordinary.length > 1 ? ordinary : risky.filter(({ remark }) => remark !== 'derived')).map(
    ({ name }) => name,
  )
  const first = names.find((name) => MARKET_NAME.test(name)) ?? names.at(0) ?? riskFree ?? ''
  const others = names.filter((name) => name !== first)
  const mix = newestWhole(mixes, series)
  return mix
    ? { riskFree, benchmark: mix.name, isMarket: true, investments: [first, ...others] }
    : { riskFree, benchmark: first, isMarket: MARKET_NAME.test(first), investments: others }
}
