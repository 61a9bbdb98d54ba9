// The two sets of a spanning test: what is held, and what might be added.
import type { OptionsOf } from '@core/analyses/registry'
import type { Mix, SeriesChoice, SeriesList } from '@core/data/options'
import { pickedIn } from '../import/picks'
import type { DataSource } from '../stores/data'
import { mixIn } from './assetChoices'
import { heldAssets } from './heldAssets'
import { nameOf, type Roles } from './series'

type Spanning = OptionsOf<'spanning'>

/** The test refuses fewer rows, since they leave too few subsamples. */
export const SHORTEST_WINDOW = 30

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
 * there are. It prefers a series that the mix lacks, and then the one with the fewest gaps.
 */
export function firstSpanning(
  { benchmark, investments, riskFree }: Roles,
  sources: readonly DataSource[],
  mixes: readonly Mix[],
): Spanning {
  const parts = Object.keys(mixIn(benchmark, mixes)?.weights ?? {})
  const gaps = new Map(sources.flatMap(pickedIn).map(({ name, missing }) => [name, missing]))
  const candidates = investments.toSorted(
    (one, other) =>
      Number(parts.includes(one)) - Number(parts.includes(other)) ||
      (gaps.get(one) ?? 0) - (gaps.get(other) ?? 0),
  )
  return { kind: 'spanning', assets: [benchmark], added: candidates.slice(0, 1), riskFree }
}
