// Finds the sheets of a study workbook that hold returns, and names their series for its analyses.
import { chooseTable } from '../data/chooseTable'
import { dataEntrySchema, readSettingsOf, type DataEntry } from '../data/entry'
import { columnProblems, prepareTable } from '../data/prepareTable'
import { InputError } from '../errors'
import type { Grid } from '../import/model/grid'
import { isInvestment, UNIT_WORDS, UNITS } from '../import/model/table'
import { surveyGrids } from '../import/readFile'
import { optionsIn } from '../options/keys'
import { listOf, quote, suggestNearest } from '../text'
import { choiceIn, folded, partsIn, textIn, YES_OR_NO, type Filled } from './cells'
import { CORRECTIONS_HELP, correctionsIn } from './correctionText'
import { columnsFor, type CellForm } from './optionColumns'
import { atCell, parseRow, settingRows, type SettingColumn } from './settingRows'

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

const FORMS_BY_KEY: Partial<Record<string, CellForm<unknown>>> = {
  values: {
    read: unitsIn,
    choices: [...UNITS],
    help: `${UNITS.map((unit) => `${unit} = ${UNIT_WORDS[unit]}`).join('; ')}. For single columns write Fund: percent; Index: price.`,
  },
  excess: { read: excessIn, help: 'Write Yes, No, or the headings of those columns: Fund; Index.' },
  corrections: { read: correctionsIn, help: CORRECTIONS_HELP },
}

/** The column that names the sheet comes first, since the row of headings is found by the first column's heading. */
export const DATA_COLUMNS: SettingColumn[] = columnsFor(
  optionsIn(dataEntrySchema),
  ({ key }) => FORMS_BY_KEY[key],
).sort((one, other) => Number(other.key === 'sheet') - Number(one.key === 'sheet'))

export interface BookSeries {
  name: string
  heading: string
  isLevel: boolean
  isDerived: boolean
  /** Says why the series cannot be used. */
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
      // A sheet that holds no readable table is taken for notes or other work, and is skipped.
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
