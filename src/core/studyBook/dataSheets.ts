// The sheets of a study workbook that hold returns, and the names by which its analyses find them.
import { chooseTable } from '../data/chooseTable'
import { dataEntrySchema, readSettingsOf, type DataEntry } from '../data/options'
import { columnProblems, prepareTable } from '../data/prepareTable'
import { InputError } from '../errors'
import type { Grid } from '../import/model/grid'
import {
  DECIMAL_MARKS,
  isInvestment,
  REPEAT_CHOICES,
  TARGET_FREQUENCIES,
  UNITS,
  YEAR_LABELS,
} from '../import/model/table'
import { surveyGrids } from '../import/readFile'
import { listOf, quote, suggestNearest } from '../text'
import { choiceIn, folded, numberIn, partsIn, textIn, YES_OR_NO, type Filled } from './cells'
import { CORRECTIONS_HELP, correctionsIn } from './correctionText'
import { atCell, choosing, parseRow, settingRows, type SettingColumn } from './settingRows'

export const DATA_SETTINGS_SHEET = 'Data settings'

const asTheyAre = (values: readonly string[]) => values.map((value) => [value] as const)

function unitsIn(cell: Filled): unknown {
  if (!textIn(cell).includes(':')) return choiceIn(cell, asTheyAre(UNITS))
  const pairs = partsIn(cell, ';').map((part) => [
    part.slice(0, part.lastIndexOf(':')),
    part.replace(/^.*:/, ''),
  ])
  return Object.fromEntries(
    pairs.map(([heading, unit]) => [heading.trim(), choiceIn(unit, asTheyAre(UNITS))]),
  )
}

function excessIn(cell: Filled): unknown {
  if (/^(yes|no|true|false)$/i.test(textIn(cell))) return choiceIn(cell, YES_OR_NO)
  return Object.fromEntries(partsIn(cell, ';').map((heading) => [heading, true]))
}

// prettier-ignore
export const DATA_COLUMNS: SettingColumn[] = [
  { heading: 'Sheet', key: 'sheet', read: textIn, help: 'The name of a sheet of returns or prices.' },
  { heading: 'Unit', key: 'values', read: unitsIn, choices: [...UNITS], help: 'percent (1.5), decimal (0.015), gross (1.015), price, level, basisPoints, logPercent, logDecimal, yearlyPercent (a yield of 4.5) or yearlyDecimal. For single columns: Fund: percent; Index: price.' },
  { heading: 'Date order', key: 'dateOrder', ...choosing([['dmy', 'Day first'], ['mdy', 'Month first'], ['ymd', 'Year first']]), help: 'For dates that are stored as text, such as 01/02/2024.' },
  { heading: 'Frequency', key: 'frequency', ...choosing(asTheyAre(TARGET_FREQUENCIES)), help: 'Compounds the rows to longer periods.' },
  { heading: 'Range', key: 'range', read: textIn, help: 'Reads only these cells, such as B5:H200.' },
  { heading: 'Header row', key: 'headerRow', read: numberIn, help: 'The row of headings, or 0 for none.' },
  { heading: 'Date column', key: 'dateColumn', read: textIn, help: 'A heading, a letter or “none”.' },
  { heading: 'Id column', key: 'idColumn', read: textIn, help: 'In a long table, the column that names the series.' },
  { heading: 'Table', key: 'table', read: textIn, help: 'A title, where the sheet holds several tables.' },
  { heading: 'Decimal mark', key: 'decimalMark', ...choosing(asTheyAre(DECIMAL_MARKS)), help: 'For numbers that are stored as text.' },
  { heading: 'Repeated dates', key: 'repeatedDates', ...choosing(asTheyAre(REPEAT_CHOICES)), help: 'Which row of a period to keep.' },
  { heading: 'Year label', key: 'yearLabel', ...choosing(asTheyAre(YEAR_LABELS)), help: 'Whether a financial year is named by the year of its start or of its end.' },
  { heading: 'Excess returns', key: 'excess', read: excessIn, help: 'Yes, No, or the headings of the columns that have the risk-free rate taken off already: Fund; Index.' },
  { heading: 'Corrections', key: 'corrections', read: correctionsIn, help: CORRECTIONS_HELP },
]

export interface BookSeries {
  name: string
  heading: string
  isLevel: boolean
  isDerived: boolean
  /** Why it cannot be used. */
  problem?: string
}

export interface DataSheet {
  name: string
  entry: DataEntry
  series: BookSeries[]
}

/** A heading that stands on several sheets is known as "Heading (Sheet)". */
export function dataSheetsOf(file: string, grids: readonly Grid[], settings?: Grid): DataSheet[] {
  const given = (settings ? settingRows(settings, DATA_COLUMNS) : []).map((row) => {
    const read = row.fields.map(({ column, cell, address }) => [
      column.key,
      atCell(address, () => column.read(cell, null)),
    ])
    const schema = dataEntrySchema.required({ sheet: true })
    const entry = parseRow(schema, { file, ...(Object.fromEntries(read) as object) }, row, DATA_COLUMNS)
    return atCell(row.fields[0].address, () => sheetOf(entry, gridNamed(entry.sheet, grids)))
  })
  const sheets = grids.flatMap((grid) => {
    const set = given.filter(({ name }) => name === grid.sheet)
    if (set.length > 0) return set
    try {
      return sheetOf({ file }, grid)
    } catch (error) {
      // A sheet of notes or of other work.
      if (error instanceof InputError) return []
      throw error
    }
  })
  const counts = new Map<string, number>()
  for (const { heading } of sheets.flatMap(({ series }) => series))
    counts.set(heading, (counts.get(heading) ?? 0) + 1)
  return sheets.map((sheet) => {
    const series = sheet.series.map((one) =>
      counts.get(one.heading) === 1 ? one : { ...one, name: `${one.heading} (${sheet.name})` },
    )
    const columns = Object.fromEntries(
      series.flatMap(({ heading, name, problem }) => (problem ? [] : [[heading, name]])),
    )
    return { ...sheet, series, entry: dataEntrySchema.parse({ ...sheet.entry, columns }) }
  })
}

function gridNamed(name: string, grids: readonly Grid[]): Grid {
  const grid =
    grids.find(({ sheet }) => sheet === name) ??
    grids.find(({ sheet = '' }) => folded(sheet) === folded(name))
  if (grid) return grid
  throw new InputError(
    `There is no sheet ${quote(name)}. ${suggestNearest(
      name,
      grids.flatMap(({ sheet }) => sheet ?? []),
    )}`,
  )
}

function sheetOf(given: DataEntry, grid: Grid): DataSheet {
  const entry = { ...given, sheet: grid.sheet }
  const name = grid.sheet ?? ''
  const imported = surveyGrids(`The sheet ${name}`, [grid], readSettingsOf(entry))
  const table = chooseTable(imported, entry)
  const remedy = `Such settings go on a sheet ${quote(DATA_SETTINGS_SHEET)}, under the headings ${listOf(
    DATA_COLUMNS.map(({ heading }) => heading),
    3,
  )}; the template has one.`
  const { columns } = prepareTable(table, entry)
  const problems = columnProblems(columns, `the sheet ${name}`)
  const series = columns.map((column, index): BookSeries => {
    const problem = table.problems.at(0)?.message ?? problems[index]
    return {
      name: column.name,
      heading: column.name,
      isLevel: !isInvestment(column.unit),
      isDerived: column.derived,
      problem: problem && `${problem} ${remedy}`,
    }
  })
  return { name, entry: { ...entry, table: imported.tables.indexOf(table) }, series }
}
