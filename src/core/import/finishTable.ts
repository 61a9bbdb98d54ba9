import { numbered } from '../text'
import { factorsAmong, withMarket } from './french'
import type { Reading } from './reading'
import { withUniqueNames } from './seriesColumns'
import type { Table } from './table'
import { unitsOfTable } from './tableUnits'
import { unitWarnings } from './unitWarnings'

/** Gives a reading its units and final names. */
export function finishTable(reading: Reading): Table {
  const { days, precision, frequency, placement, findings, library } = reading
  const stored = withUniqueNames(reading.columns, findings)
  const aliases = numbered(stored.map(({ headings }) => headings))
  const factors = new Set(
    factorsAmong(
      stored.map(({ name }) => name),
      library !== undefined,
    ),
  )
  const units = unitsOfTable(reading, factors.size > 0)
  const columns = stored.map(({ name, headings, numbers, warnings }, index) => ({
    name,
    ...(headings !== '' && aliases[index] !== name && { alias: aliases[index] }),
    numbers,
    ...units[index],
    excess: factors.has(name),
    derived: false,
    warnings: [
      ...warnings,
      ...(units[index].unitIsCertain ? unitWarnings(name, numbers, units[index].unit, reading) : []),
    ],
  }))
  return {
    title: [placement.sheet, reading.title].filter(Boolean).join(': ') || `Untitled ${frequency} table`,
    days,
    precision,
    frequency,
    placement,
    columns: withMarket(columns),
    warnings: findings.warnings,
    problems: findings.problems,
  }
}
