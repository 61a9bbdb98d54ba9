import {
  Drawings,
  Picture,
  Positioning,
  Workbook,
  type ExcelColumnMetadata,
  type SheetView,
} from 'excel-builder-vanilla'
import { strToU8, zipSync } from 'fflate'
import { PAPER } from '../../document/palette'
import { columnLetters, widthOf } from '../../import/model/grid'
import { range } from '../../numeric'
import { html, printable } from '../markup'
import { FONT_SIZE, type CellStyle, type Sheet, type SheetCell } from './sheet'

const LONGEST_NAME = 31
const TEXT_FORMAT_ID = 49
const ROWS_WITH_CHOICES = 500

const argb = (colour: string): string => `FF${colour.slice(1).toUpperCase()}`

/**
 * The library deletes text that looks like its XML prefix "NS1:". This mark goes before each colon until it
 * has run.
 */
const COLON_GUARD = '\u0001'

/** Excel would read _x0041_ as "A". */
const storedText = (text: string): string =>
  printable(text)
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replaceAll(':', `${COLON_GUARD}:`)

/** Cleans and shortens a name to fit Excel's rules for sheet names. */
const tabName = (name: string): string =>
  [
    ...printable(name)
      .replace(/[:\\/?*[\]]/g, ' ')
      .replace(/\s+/g, ' '),
  ]
    .reduce((kept, letter) => (kept.length < LONGEST_NAME - 1 ? kept + letter : kept), '')
    .replace(/[\s']+$/, '')

export async function xlsxFile(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const book = new Workbook()
  // Otherwise a series named "constructor" would be found on the prototype.
  book.sharedStrings.strings = Object.create(null) as Record<string, number>
  book.styleSheet.fonts[0] = { fontName: 'Arial', size: FONT_SIZE }
  const styleId = styleRegister(book)
  const images = new Map<string, Uint8Array>()
  for (const sheet of sheets) addSheet(book, sheet, styleId, images)
  const parts = Object.entries(await book.generateFiles()).map(([path, xml]) => {
    const sheet = /^\/xl\/worksheets\/sheet(\d+)\.xml$/.exec(path)?.[1]
    return [
      path.slice(1),
      images.get(path) ??
        strToU8(
          sheet
            ? patchedSheetXml(xml, sheets[Number(sheet) - 1])
            : xml.replaceAll(COLON_GUARD, '').replace('<definedNames/>', ''),
        ),
    ]
  })
  return zipSync(Object.fromEntries(parts) as Record<string, Uint8Array>)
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
    isRuled,
    isIndented,
  }) => {
    const key = [format, size, isBold, colour, fill, align, wraps, isRuled, isIndented].join('|')
    const known = ids.get(key)
    if (known !== undefined) return known
    const created = book.styleSheet.createFormat({
      format: format === '@' ? TEXT_FORMAT_ID : format,
      font: { fontName: 'Arial', size, bold: isBold, color: argb(colour) },
      fill: fill ? { type: 'pattern', patternType: 'solid', fgColor: argb(fill) } : undefined,
      border: isRuled ? { bottom: { style: 'thin', color: argb(PAPER.line) } } : undefined,
    }) as { id: number; alignment?: object }
    // Set afterwards, since the library would drop the indent.
    created.alignment = {
      vertical: 'top',
      horizontal: align ?? 'general',
      wrapText: Number(wraps ?? 0),
      indent: Number(isIndented ?? 0),
    }
    ids.set(key, created.id)
    return created.id
  }
}

function addSheet(
  book: Workbook,
  sheet: Sheet,
  styleId: (style: CellStyle) => number,
  images: Map<string, Uint8Array>,
): void {
  const worksheet = book.createWorksheet({ name: tabName(sheet.name) })
  const stored = ({ value, ...style }: SheetCell): ExcelColumnMetadata =>
    typeof value === 'string' && value !== ''
      ? { value: storedText(value), metadata: { type: 'text', style: styleId(style) } }
      : { value: value ?? '', metadata: { type: 'number', style: styleId(style) } }
  worksheet.setData(sheet.rows.map((cells) => Array.from(cells, (cell) => stored(cell ?? { value: null }))))
  const count = Math.max(widthOf(sheet.rows), sheet.rows[0][0]?.span ?? 1)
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
  if (sheet.pictures.length === 0) return
  const drawings = new Drawings()
  for (const { png, description, row, column, width, height } of sheet.pictures) {
    const name = `chart${images.size + 1}.png`
    images.set(`/xl/media/${name}`, png)
    const picture = new Picture()
    const size = { width: Positioning.pixelsToEMUs(width), height: Positioning.pixelsToEMUs(height) }
    picture.createAnchor('oneCellAnchor', { x: column, y: row, ...size })
    picture.setMedia(book.addMedia('image', name, ''))
    picture.setDescription(printable(description))
    drawings.addDrawing(picture)
  }
  worksheet.addDrawings(drawings)
  book.addDrawings(drawings)
}

/** A sheet of data has frozen headings and grid lines. A sheet of text and charts has neither. */
function setView(view: SheetView, { frozenRows }: Sheet): void {
  if (frozenRows === 0) {
    view.showGridLines = false
    return
  }
  // In version 5.2.5, `worksheet.freezePane` sets fields that the writer does not read, and writing then throws.
  view.pane.state = 'frozen'
  view.pane.freezePane(0, frozenRows, `A${frozenRows + 1}`)
}

/** Corrects and adds what the library has no setting for. Excel requires the elements in this order. */
function patchedSheetXml(xml: string, { choices }: Sheet): string {
  const lists = [...choices].map(([column, words]) => {
    const cells = `${columnLetters(column)}2:${columnLetters(column)}${ROWS_WITH_CHOICES}`
    return `<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>"${html`${words.join()}`.text}"</formula1></dataValidation>`
  })
  const validations =
    lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>` : ''
  return (
    xml
      // The library gives every cell a value element and every sheet a pane, even when they are empty.
      .replace(/<v\/>|<pane\/>/g, '')
      // It always activates the bottom right pane, which does not exist when only rows are frozen.
      .replace('activePane="bottomRight"', 'activePane="bottomLeft"')
      // It cannot write drop-down lists, a paper size (9 is A4), or printing one page wide.
      .replace('<dimension', '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>$&')
      .replace(/<drawing |<\/worksheet>/, `${validations}<pageSetup paperSize="9" fitToHeight="0"/>$&`)
  )
}
