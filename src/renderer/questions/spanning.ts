// The two sets of a spanning test: what is held, and what might be added.
import type { OptionsOf } from '@core/analyses/registry'
import type { Mix, SeriesChoice, SeriesList } from '@core/data/options'
import { pickedIn } from '../import/picks'
import { namesIn, spanOf, type DataSource } from '../stores/data'
import { mixIn } from './assetChoices'
import { heldAssets } from './heldAssets'
import { nameOf, type Roles } from './series'

type Spanning = OptionsOf<'spanning'>

/** The time grows with the square of the rows, so a first test of more than these takes only the latest years. */
const MOST_FIRST_ROWS = 1250
const FIRST_YEARS: Partial<Record<string, number>> = { daily: 3, weekly: 15 }

export const setsOf = (
  { assets, added = [], riskFree }: Spanning,
  sources: readonly DataSource[],
): Record<'held' | 'added', SeriesChoice[]> => ({
  held: heldAssets({ assets, riskFree }, sources),
  added: heldAssets({ assets: added, riskFree }, sources),
})

/** Returns the settings that change with the held assets. A candidate that becomes held is one no longer. */
export function holding(
  assets: SeriesList,
  options: Spanning,
  sources: readonly DataSource[],
): Pick<Spanning, 'assets' | 'added'> {
  const { held, added } = setsOf({ ...options, assets }, sources)
  const names = new Set(held.map(nameOf))
  return { assets, added: added.filter((one) => !names.has(nameOf(one))) }
}

/**
 * A first test holds the market, or the user's own mix, and tries one candidate, which is quick however many series
 * there are. It prefers a series that the mix lacks, and then the one with the fewest gaps. Without a market it
 * picks the held series by its gaps too.
 */
export function firstSpanning(
  { benchmark, isMarket, investments, riskFree }: Roles,
  sources: readonly DataSource[],
  mixes: readonly Mix[],
): Spanning {
  const parts = Object.keys(mixIn(benchmark, mixes)?.weights ?? {})
  const gaps = new Map(sources.flatMap(pickedIn).map(({ name, missing }) => [name, missing]))
  const ranked = [...(isMarket ? [] : [benchmark]), ...investments].toSorted(
    (one, other) =>
      Number(parts.includes(one)) - Number(parts.includes(other)) ||
      (gaps.get(one) ?? 0) - (gaps.get(other) ?? 0),
  )
  const [held, ...candidates] = isMarket ? [benchmark, ...ranked] : ranked
  const added = candidates.slice(0, 1)
  const used = [held, ...parts, ...added, riskFree]
  const from = firstYearIn(sources.filter((source) => namesIn(source).some((name) => used.includes(name))))
  return { kind: 'spanning', assets: [held], added, riskFree, from }
}

function firstYearIn(sources: readonly DataSource[]): string | undefined {
  const spans = sources.map(spanOf)
  const years = FIRST_YEARS[spans.at(0)?.frequency ?? '']
  if (years === undefined || spans.some(({ rows }) => rows <= MOST_FIRST_ROWS)) return undefined
  return String(Math.min(...spans.map(({ lastDate }) => parseInt(lastDate ?? ''))) - years + 1)
}
