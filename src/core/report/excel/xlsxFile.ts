import { Chart, Drawings, Workbook, type ExcelColumnMetadata, type SheetView } from 'excel-builder-vanilla'
import { strToU8, zipSync, type ZippableFile } from 'fflate'
import { PAPER } from '../../document/palette'
import { columnLetters, widthOf } from '../../import/model/grid'
import { range } from '../../numeric'
import { bulkRowsOf, withBulkRows } from './bulkRows'
import { drawingRelationsXml, drawingXml } from './drawingXml'
import { COLON_GUARD, patchedPart, patchedSheet } from './patches'
import { FONT, FONT_SIZE, type CellStyle, type Figure, type Sheet, type SheetCell } from './sheet'
import { hexOf, literal } from './xml'

const TEXT_FORMAT_ID = 49

/** The parts of the file that are written here instead of by the library, by their paths. */
type OwnParts = Map<string, string | Uint8Array>

const argb = (colour: string): string => `FF${hexOf(colour)}`

const storedText = (text: string): string => literal(text).replaceAll(':', `${COLON_GUARD}:`)

/** The sheets' names must be ones that Excel allows. `footer` is printed on every page, beside its number. */
export async function xlsxFile(sheets: readonly Sheet[], footer = ''): Promise<Uint8Array> {
  const book = new Workbook()
  // Otherwise a series named "constructor" would be found on the prototype.
  book.sharedStrings.strings = Object.create(null) as Record<string, number>
  book.styleSheet.fonts[0] = { fontName: FONT, size: FONT_SIZE }
  const styleId = styleRegister(book)
  const ownParts: OwnParts = new Map()
  for (const sheet of sheets) addSheet(book, sheet, styleId, ownParts)
  const textId = textRegister(book)
  const bulkRows = sheets.map((sheet) => bulkRowsOf(sheet, { styleId, textId }))
  const sheetPart = (xml: string, index: number): string | ZippableFile => {
    const part = patchedSheet(xml, sheets[index], footer)
    // The usual level would take twice as long over so much.
    return bulkRows[index].length > 0
      ? [withBulkRows(part, sheets[index], bulkRows[index].splice(0)), { level: 1 }]
      : part
  }
  const parts = Object.entries(await book.generateFiles()).map(([path, xml]): [string, ZippableFile] => {
    const sheet = /^\/xl\/worksheets\/sheet(\d+)\.xml$/.exec(path)?.[1]
    const part = ownParts.get(path) ?? (sheet ? sheetPart(xml, Number(sheet) - 1) : patchedPart(xml, sheets))
    return [path.slice(1), typeof part === 'string' ? strToU8(part) : part]
  })
  return zipSync(Object.fromEntries(parts))
}

function textRegister({ sharedStrings }: Workbook): (text: string) => number {
  const ids = new Map<string, number>()
  return (text) => {
    const known = ids.get(text)
    if (known !== undefined) return known
    const stored = storedText(text)
    const id =
      stored in sharedStrings.strings ? sharedStrings.strings[stored] : sharedStrings.addString(stored)
    ids.set(text, id)
    return id
  }
}

function styleRegister(book: Workbook): (style: CellStyle) => number {
  const ids = new Map<string, number>()
  return ({
    format,
    size = FONT_SIZE,
    isBold,
    colour = PAPER.text,
    fill,
    align,
    wraps,
    vertical = 'top',
    under,
    bar,
    isIndented,
  }) => {
    const key = [format, size, isBold, colour, fill, align, wraps, vertical, under, bar, isIndented].join('|')
    const known = ids.get(key)
    if (known !== undefined) return known
    const created = book.styleSheet.createFormat({
      format: format === '@' ? TEXT_FORMAT_ID : format,
      font: { fontName: FONT, size, bold: isBold, color: argb(colour) },
      fill: fill ? { type: 'pattern', patternType: 'solid', fgColor: argb(fill) } : undefined,
      border: {
        bottom: under ? { style: 'thin', color: argb(under) } : {},
        left: bar ? { style: 'thick', color: argb(bar) } : {},
      },
    }) as { id: number; alignment?: object }
    // Set afterwards, since the library would drop the indent.
    created.alignment = {
      vertical,
      horizontal: align ?? 'general',
      wrapText: Number(wraps ?? 0),
      indent: Number(isIndented ?? 0),
      // A number too long for its column would show as ####.
      shrinkToFit: Number(format !== undefined && format !== '@' && !wraps),
    }
    ids.set(key, created.id)
    return created.id
  }
}

function addSheet(
  book: Workbook,
  sheet: Sheet,
  styleId: (style: CellStyle) => number,
  ownParts: OwnParts,
): void {
  const worksheet = book.createWorksheet({ name: sheet.name })
  const stored = ({ value, ...style }: SheetCell): ExcelColumnMetadata =>
    typeof value === 'string' && value !== ''
      ? { value: storedText(value), metadata: { type: 'text', style: styleId(style) } }
      : { value: value ?? '', metadata: { type: 'number', style: styleId(style) } }
  const rows = sheet.rows.map(withCoveredCells)
  worksheet.setData(rows.map((cells) => cells.map(stored)))
  const count = widthOf(rows)
  worksheet.setColumns(range(count).map((column) => ({ width: sheet.widthOf(column) })))
  sheet.rows.forEach((cells, row) => {
    worksheet.setRowInstructions(row, { height: sheet.heightOf(row) })
    cells.forEach((cell, column) => {
      const [first, last] = [column, column + (cell?.span ?? 1) - 1].map(columnLetters)
      if (first !== last) worksheet.mergeCells(`${first}${row + 1}`, `${last}${row + 1}`)
    })
  })
  setView(worksheet.sheetView, sheet)
  book.addWorksheet(worksheet)
  if (sheet.figures.length > 0) worksheet.addDrawings(addFigures(book, sheet.figures, ownParts))
}

/** Excel draws the line under merged cells only where each of them has it. */
function withCoveredCells(cells: readonly (SheetCell | undefined)[]): SheetCell[] {
  const all = Array.from(cells, (cell) => cell ?? { value: null })
  cells.forEach((cell, column) => {
    for (let at = 1; at < (cell?.span ?? 1); at++) all[column + at] = { value: null, under: cell?.under }
  })
  return all
}

/** The library only lists these parts in the file's table of contents. */
function addFigures(book: Workbook, figures: readonly Figure[], ownParts: OwnParts): Drawings {
  const paths = figures.map((figure) => {
    if ('chart' in figure) book.addChart(new Chart({}))
    const path =
      'chart' in figure
        ? `charts/chart${book.charts.length}.xml`
        : `media/${book.addMedia('image', `image${Object.keys(book.media).length + 1}.${figure.picture.type}`, '').fileName}`
    ownParts.set(`/xl/${path}`, 'chart' in figure ? figure.chart : figure.picture.bytes)
    return path
  })
  const drawings = new Drawings()
  book.addDrawings(drawings)
  const name = `drawing${book.drawings.length}.xml`
  ownParts.set(`/xl/drawings/${name}`, drawingXml(figures))
  ownParts.set(`/xl/drawings/_rels/${name}.rels`, drawingRelationsXml(figures, paths))
  return drawings
}

/** A sheet of data has frozen headings and grid lines. A sheet of text and charts has neither. */
function setView(view: SheetView, { frozenRows, frozenColumns }: Sheet): void {
  if (frozenRows === 0) {
    view.showGridLines = false
    return
  }
  // In version 5.2.5, `worksheet.freezePane` sets fields that the writer does not read, and writing then throws.
  view.pane.state = 'frozen'
  view.pane.freezePane(frozenColumns, frozenRows, `${columnLetters(frozenColumns)}${frozenRows + 1}`)
}
