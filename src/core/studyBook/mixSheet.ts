// Reads the sheet on which a workbook names its mixes, with a row for each part of a mix.
import { checkPart, refuseTakenName } from '../analyses/namedMixes'
import type { Mix } from '../data/options'
import { InputError } from '../errors'
import type { Grid } from '../import/model/grid'
import { listOf, quote } from '../text'
import { folded, fractionIn, textIn } from './cells'
import type { DataSheet } from './dataSheets'
import { SeriesReader } from './seriesText'
import {
  atCell,
  headingRowOf,
  refuseAsMissing,
  settingRows,
  type SettingColumn,
  type SettingRow,
} from './settingRows'

export const MIXES_SHEET = 'Mixes'

export const MIX_COLUMNS: SettingColumn[] = [
  {
    heading: 'Mix',
    key: 'name',
    help: 'The name of the mix, by which any analysis can use it. If the cell is empty, the row belongs to the mix above.',
    read: textIn,
  },
  {
    heading: 'Series',
    key: 'series',
    aliases: ['Asset'],
    help: 'A series that the mix holds, or another mix.',
    read: textIn,
  },
  {
    heading: 'Weight',
    key: 'weight',
    aliases: ['Weights'],
    help: 'Its share of the mix. Write it like 60% or 0.6.',
    read: fractionIn,
  },
  { heading: 'Note', key: 'note', help: 'Your own words, which the app does not read.', read: textIn },
]
const [NAME, SERIES, WEIGHT] = MIX_COLUMNS

const isNamedMixes = ({ sheet = '' }: Grid): boolean => folded(sheet) === folded(MIXES_SHEET)

/** A sheet of returns or of notes may have this name too, so all three headings must stand in one row. */
export function isMixesSheet(grid: Grid): boolean {
  if (!isNamedMixes(grid)) return false
  const tops = [NAME, SERIES, WEIGHT].map((column) => headingRowOf(grid, [column]))
  return tops.every((top) => top >= 0 && top === tops[0])
}

const LACKS_HEADINGS = `The sheet ${quote(MIXES_SHEET)} defines mixes only under the headings ${listOf(
  [NAME, SERIES, WEIGHT].map(({ heading }) => quote(heading)),
)}.`

type Row = SettingRow<SettingColumn>

const fieldIn = ({ fields }: Row, wanted: SettingColumn) => fields.find(({ column }) => column === wanted)

const requiredIn = (row: Row, column: SettingColumn) =>
  fieldIn(row, column) ?? refuseAsMissing(row, column, column.heading)

/** Gathers the rows of each mix, under the cell that names it. */
function rowsByMix(grid: Grid): { name: string; address: string; rows: Row[] }[] {
  const groups: ReturnType<typeof rowsByMix> = []
  for (const row of settingRows(grid, MIX_COLUMNS)) {
    if (![NAME, SERIES, WEIGHT].some((column) => fieldIn(row, column))) continue
    const above = groups.at(-1)
    const own = above ? fieldIn(row, NAME) : requiredIn(row, NAME)
    if (own && textIn(own.cell) !== above?.name)
      groups.push({ name: textIn(own.cell), address: own.address, rows: [row] })
    else above?.rows.push(row)
  }
  return groups
}

/** Returns the mixes, and a reader for the analyses that knows their names and the sheets that they use. */
export function mixesIn(
  grids: readonly Grid[],
  sheets: readonly DataSheet[],
  built: readonly string[],
): { mixes: Mix[]; series: SeriesReader } {
  const grid = grids.find(isMixesSheet)
  const groups = grid ? rowsByMix(grid) : []
  const names = groups.map(({ name }) => name)
  const advice = !grid && grids.some(isNamedMixes) ? LACKS_HEADINGS : undefined
  const series = new SeriesReader(sheets, [...built, ...names], advice)
  const imported = new SeriesReader(sheets, [])
  const mixes = groups.map(({ name, address, rows }, at): Mix => {
    atCell(address, () => {
      if (imported.knows(name)) refuseTakenName(name, 'a series')
      if (built.includes(name)) refuseTakenName(name, 'a built portfolio')
      if (names.indexOf(name) < at) refuseTakenName(name, 'another mix')
    })
    const weights = weightsIn(rows, series)
    if (Object.values(weights).some((weight) => weight !== 0)) return { name, weights }
    throw new InputError(
      `Cell ${address}: The mix ${quote(name)} is empty. Give at least one series a weight.`,
    )
  })
  for (const [at, { rows }] of groups.entries())
    for (const { cell, address } of rows.map((row) => requiredIn(row, SERIES)))
      atCell(address, () => checkPart(mixes[at], textIn(cell), { mixes, built }))
  return { mixes, series }
}

function weightsIn(rows: readonly Row[], series: SeriesReader): Mix['weights'] {
  const weights = new Map<string, number>()
  for (const row of rows) {
    const [part, weight] = [requiredIn(row, SERIES), requiredIn(row, WEIGHT)]
    const name = atCell(part.address, () => series.name(part.cell))
    if (weights.has(name))
      throw new InputError(`Cell ${part.address}: ${quote(name)} is in this mix already. Give it one row.`)
    weights.set(
      name,
      atCell(weight.address, () => fractionIn(weight.cell)),
    )
  }
  return Object.fromEntries(weights)
}
