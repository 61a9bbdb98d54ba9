import { numbered } from '../text'
import { factorsAmong, withMarket } from './french'
import { withUniqueNames } from './layout/seriesColumns'
import type { Column, Table } from './model/table'
import type { Reading } from './read/reading'
import { unitsOfTable } from './units/tableUnits'
import { currencyIn } from './values/currency'
import {
  mentionsAdjustment,
  mentionsExcess,
  namesCrspPrice,
  namesQuotedRate,
  unlessPreamble,
} from './values/unitWords'

/** Turns a `Reading` into a `Table` by inferring its units and making its column names unique. */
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
  const title = [placement.sheet, reading.title].filter(Boolean).join(': ')
  const tableWords = unlessPreamble(title)
  const columns = stored.map(({ name, formerName, headings, numbers, warnings, currency }, index): Column => {
    const words = `${tableWords} ${name} ${headings}`
    return {
      name,
      ...(headings !== '' && aliases[index] !== name && { alias: aliases[index] }),
      formerName,
      numbers,
      ...units[index],
      excess: factors.has(name),
      mayBeExcess: !factors.has(name) && mentionsExcess(words),
      mayBeYearly: library === undefined && namesQuotedRate(`${name} ${headings}`),
      minusMarksQuote: namesCrspPrice(reading.quantity ?? name),
      isAdjusted: library !== undefined || mentionsAdjustment(words),
      currency: currency ?? currencyIn(tableWords),
      derived: false,
      warnings,
    }
  })
  return {
    title: title || `Untitled ${frequency} table`,
    days,
    precision,
    frequency,
    placement,
    columns: withMarket(columns),
    warnings: findings.warnings,
    problems: findings.problems,
  }
}
