// Makes the backtests of a spanning test's two sets. They differ only in the assets that they may hold.
import { portfolioSchema } from '@core/analyses/portfolio/options'
import type { OptionsOf } from '@core/analyses/registry'
import { withoutFloorOn } from '@core/analyses/spanning/options'
import type { Mix, SeriesChoice } from '@core/data/options'
import { carriedOver } from '@core/options/keys'
import { heldPartsOf } from '@core/portfolio/feasible/unheldParts'
import { pickedIn } from '../import/picks'
import type { DataSource } from '../stores/data'
import { limitsWithout, mixIn } from './assetChoices'
import { backtestOf } from './backtests'
import { nameOf } from './series'
import { setsOf } from './spanning'

type Portfolio = OptionsOf<'portfolio'>

const MOST_NAMES = 2
const WHY_LISTED =
  'The added assets are listed only so that both backtests have the same dates. They are in no group, and so are never held.'

interface Data {
  sources: readonly DataSource[]
  mixes: readonly Mix[]
}

export interface BothSets {
  wide: Portfolio
  /** Absent if only one asset is held, which is then its own record. */
  narrow?: Portfolio
  /** Equal weights of the held assets. */
  benchmark: SeriesChoice
}

/**
 * The aim is the least mean shortfall, which is that of the test's own investors. The widest margin over the benchmark
 * would mostly copy it in both sets, and so show no difference even where the test finds one.
 */
export function backtestsOfBothSets(options: OptionsOf<'spanning'>, data: Data): BothSets {
  const { held, added } = setsOf(options, data.sources)
  const [heldNames, addedNames] = [held.map(nameOf), added.map(nameOf)]
  const benchmark = equalWeightsOf(held, data)
  const common = backtestOf({
    ...carriedOver(options, portfolioSchema),
    kind: 'portfolio',
    objective: 'lpm',
    assets: [...held, ...added],
    benchmark,
  })
  const wide = {
    ...common,
    name: `Held + ${added.length > MOST_NAMES ? `${added.length} more` : addedNames.join(' + ')}`,
    bounds: withoutFloorOn(addedNames, options.bounds),
  }
  if (held.length === 1) return { wide, benchmark }
  const limits = limitsWithout(options, addedNames)
  const narrowing = cannotCostRows(added, held, data)
    ? { assets: held }
    : { groups: limits.groups?.length ? limits.groups : [heldNames], note: WHY_LISTED }
  return { wide, narrow: { ...common, name: 'Held only', ...limits, ...narrowing }, benchmark }
}

/** A built portfolio cannot be part of a mix, so one that is held serves as the benchmark itself. */
function equalWeightsOf(held: readonly SeriesChoice[], data: Data): SeriesChoice {
  const known = [...data.sources.flatMap(pickedIn), ...data.mixes].map(({ name }) => name)
  const alone =
    held.length === 1 ? held[0] : held.find((one) => typeof one === 'string' && !known.includes(one))
  if (alone) return alone
  const weights = new Map<string, number>()
  for (const one of held)
    for (const [part, share] of Object.entries(typeof one === 'string' ? { [one]: 1 } : one.weights))
      weights.set(part, (weights.get(part) ?? 0) + share / held.length)
  return { name: 'Equal weights of held assets', weights: Object.fromEntries(weights) }
}

/** Tells whether each added series has no gap, and shares its table and unit, and so its dates, with a held one. */
function cannotCostRows(
  added: readonly SeriesChoice[],
  held: readonly SeriesChoice[],
  { sources, mixes }: Data,
): boolean {
  const seriesIn = (choice: SeriesChoice): string[] => {
    const mix = mixIn(choice, mixes)
    return mix ? heldPartsOf(mix) : [nameOf(choice)]
  }
  const heldSeries = held.flatMap(seriesIn)
  const complete = sources.map(pickedIn).flatMap((table) => {
    // Prices lose their first row, so a series in another unit may have other dates.
    const units = table.flatMap(({ name, unit }) => (heldSeries.includes(name) ? [unit] : []))
    return table.flatMap(({ name, unit, missing }) => (missing === 0 && units.includes(unit) ? name : []))
  })
  return added.flatMap(seriesIn).every((name) => complete.includes(name))
}
