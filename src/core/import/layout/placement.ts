import { InputError } from '../../errors'
import { countOf, quote, suggestNearest } from '../../text'
import { columnOfLetters, parseRange } from '../model/address'
import { cellText, isFilled, widthOf, type GridCell, type Grid } from '../model/grid'
import type { Placement, Problem } from '../model/table'

/** A setting that does not fit the file. */
export class SettingError extends InputError {
  constructor(
    message: string,
    readonly setting: Problem['setting'],
  ) {
    super(message)
  }
}

/** The sheets to search for tables. A setting that names rows or columns needs a single sheet. */
export function chooseSheets(grids: readonly Grid[], placement: Placement): Grid[] {
  const filled = grids.filter(({ rows }) => rows.some((cells) => cells.some(isFilled)))
  const names = grids.flatMap(({ sheet }) => sheet ?? [])
  const { sheet, range, headerRow, dateColumn, idColumn } = placement
  if (sheet === undefined) {
    if (filled.length < 2 || (range ?? headerRow ?? dateColumn ?? idColumn) === undefined) return filled
    throw new SettingError(
      `It has ${countOf(filled.length, 'sheet')}. Name the one that is meant (sheet), such as ${quote(filled[0].sheet ?? '')}.`,
      'sheet',
    )
  }
  const chosen =
    grids.find((grid) => grid.sheet === sheet) ??
    grids.find((grid) => grid.sheet?.trim().toLowerCase() === sheet.trim().toLowerCase())
  if (chosen) return [chosen]
  const remedy =
    names.length > 0 ? suggestNearest(sheet, names) : 'Leave out that setting (sheet) for a text file.'
  throw new SettingError(`It has no sheet ${quote(sheet)}. ${remedy}`, 'sheet')
}

/** Drops the cells outside the range or above the headings, without changing the addresses of the rest. */
export function cropped(grid: Grid, { range, headerRow }: Placement): Grid {
  if (range === undefined && !headerRow) return grid
  const { top, bottom, left, right } = parseRange(range ?? '') ?? {
    top: 0,
    bottom: Infinity,
    left: 0,
    right: Infinity,
  }
  const headings = (headerRow ?? 0) - 1
  const isKept = (row: number): boolean => row === headings || (row > headings && row >= top)
  const rows = grid.rows
    .slice(0, bottom + 1)
    .map((cells, row) => (isKept(row) ? cells.slice(left, right + 1) : []))
  if (headings >= 0 && !rows[headings]?.some(isFilled)) {
    throw new SettingError(
      `Row ${headerRow} holds no headings${range ? ` within ${range}` : ''}. Choose another header row (headerRow).`,
      'headerRow',
    )
  }
  return { ...grid, rows, firstColumn: left }
}

/** The column that a setting names by its letters or by its heading. */
export function columnNamed(
  grid: Grid,
  headings: readonly GridCell[][],
  name: string,
  setting: 'dateColumn' | 'idColumn',
): number {
  const wanted = name.trim().toLowerCase()
  const lettered = (columnOfLetters(wanted) ?? -1) - (grid.firstColumn ?? 0)
  // Capitals are tried as a column letter before a heading, because the app always stores the letter.
  if (lettered >= 0 && lettered < widthOf(grid.rows) && name === name.toUpperCase()) return lettered
  for (const cells of headings) {
    const column = cells.findIndex((cell) => cellText(cell).toLowerCase() === wanted)
    if (column >= 0) return column
  }
  if (lettered >= 0 && lettered < widthOf(grid.rows)) return lettered
  throw new SettingError(
    `It has no column ${quote(name)} among the cells that are read. Give a heading or a letter such as B (${setting}).`,
    setting,
  )
}
