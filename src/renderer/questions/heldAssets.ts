import type { SeriesChoice, SeriesList } from '@core/data/options'
import { isInvestment } from '@core/import/model/table'
import { pickedIn } from '../import/picks'
import type { DataSource } from '../stores/data'
import { spelledOut } from './series'

export const investmentsIn = (sources: readonly DataSource[]): string[] =>
  sources.flatMap(pickedIn).flatMap(({ name, unit }) => (isInvestment(unit) ? name : []))

/** The assets as the analysis takes them: a whole source lacks the risk-free rate, and any yields beside returns. */
export function heldAssets(
  { assets, riskFree }: { assets: SeriesList; riskFree?: string },
  sources: readonly DataSource[],
): SeriesChoice[] {
  if (Array.isArray(assets)) return assets
  const investments = investmentsIn(sources.slice(assets.source, assets.source + 1))
  return (investments.length > 0 ? investments : spelledOut(assets, sources)).filter(
    (name) => name !== riskFree,
  )
}
