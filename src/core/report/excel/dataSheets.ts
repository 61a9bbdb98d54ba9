// The sheets of tables to compute with. They are laid out like those of returns, so that they can be imported again.
import { excelFormatOf } from '../../document/format'
import {
  isNumericColumn,
  type BulkColumn,
  type BulkTable,
  type Document,
  type TableBlock,
  type TableCell,
} from '../../document/model'
import { PAPER } from '../../document/palette'
import { calendarDate } from '../../import/model/calendar'
import { formatCount, quote } from '../../text'
import { dateCell } from './seriesSheet'
import { NOT_PRINTED, Sheet, STYLES, type DataCell, type SheetCell } from './sheet'
import { titleUnder } from './sheetNames'

const ISO_DATE = /^(\d{4})-(\d\d)(?:-(\d\d))?$/
/** In characters. */
const WIDTH = { usual: 13, widest: 60 }
/** In one workbook, since each cell is copied to the thread that writes it. */
const MOST_CELLS = 1_000_000

export class DataSheets {
  readonly sheets: Sheet[] = []
  private cells = 0

  constructor(private readonly nameFor: (title: string) => string) {}

  /** Gives each of the document's tables a sheet, and says on its page where that is. */
  add(page: Sheet, { title: owner, dataTables = [], bulkTable }: Document): void {
    if (dataTables.length > 0 || bulkTable) page.addSpace(6)
    for (const table of dataTables) {
      const cells = this.cells + table.rows.length * table.columns.length
      if (cells > MOST_CELLS) {
        const reason = `the workbook would have more than ${formatCount(MOST_CELLS)} cells of such tables`
        page.addText(`${table.title}: left out, since ${reason}.`, STYLES.muted)
        continue
      }
      this.cells = cells
      this.link(page, table.title, dataSheet(this.nameFor(titleUnder(owner, table.title)), table))
    }
    if (bulkTable)
      this.link(page, bulkTable.title, bulkSheet(this.nameFor(titleUnder(owner, bulkTable.title)), bulkTable))
  }

  private link(page: Sheet, title: string, sheet: Sheet): void {
    this.sheets.push(sheet)
    page.links.set(page.rows.length, sheet.name)
    page.addText(`${title}: on the sheet ${quote(sheet.name)}.`, { colour: PAPER.accent })
  }
}

function cellOf(cell: TableCell, column: number): DataCell {
  if (typeof cell === 'string') return (column === 0 && asDate(cell)) || { value: cell }
  const { value } = cell
  if (value === null || !Number.isFinite(value)) return { value: null }
  return { value, format: excelFormatOf({ ...cell, value }) }
}

function bulkCell(column: BulkColumn, row: number): DataCell {
  const value = column.values[row]
  if (!Number.isFinite(value)) return { value: null }
  return 'words' in column
    ? { value: column.words[value], align: 'left', isIndented: true }
    : { value, format: excelFormatOf({ value, format: column.format, resolution: column.resolution }) }
}

function asDate(text: string): DataCell | undefined {
  const [, year, month, day] = ISO_DATE.exec(text) ?? []
  const date = year ? calendarDate(Number(year), Number(month), day ? Number(day) : undefined) : null
  return date ? { ...dateCell(date), align: 'left' } : undefined
}

const widthFor = (texts: readonly TableCell[]): number =>
  texts.reduce<number>(
    (most, text) => Math.min(WIDTH.widest, Math.max(most, typeof text === 'string' ? text.length + 2 : 0)),
    WIDTH.usual,
  )

function headedSheet(
  sheet: Sheet,
  { title, note }: Pick<TableBlock, 'title' | 'note'>,
  headings: readonly [text: string, isNumeric: boolean][],
): Sheet {
  sheet.add({ value: [`${title}.`, note, NOT_PRINTED].filter(Boolean).join(' '), ...STYLES.label })
  sheet.add(
    ...headings.map(([value, isNumeric]): SheetCell => ({
      value,
      ...STYLES.head,
      align: isNumeric ? 'right' : 'left',
    })),
  )
  sheet.frozenRows = 2
  sheet.frozenColumns = 1
  sheet.isPrinted = false
  return sheet
}

function dataSheet(name: string, table: TableBlock): Sheet {
  const { columns, rows } = table
  const sheet = headedSheet(
    new Sheet(name, [widthFor(rows.map(([first]) => first)), WIDTH.usual]),
    table,
    columns.map((heading, column) => [heading, isNumericColumn(table, column)]),
  )
  sheet.endWith({
    rows: rows.length,
    columns: columns.length,
    cellAt: (row, column) => cellOf(rows[row][column], column),
  })
  return sheet
}

function bulkSheet(name: string, table: BulkTable): Sheet {
  const { columns } = table
  const sheet = headedSheet(
    new Sheet(
      name,
      columns.map((column) => widthFor('words' in column ? column.words : [])),
    ),
    table,
    columns.map((column) => [column.heading, 'format' in column]),
  )
  sheet.endWith({
    rows: columns[0].values.length,
    columns: columns.length,
    cellAt: (row, column) => bulkCell(columns[column], row),
  })
  return sheet
}
