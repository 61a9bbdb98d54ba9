// How a sheet falls on A4 pages. Excel would end a page anywhere, even between a heading and its text.
import { indexOfMax, range, sum } from '../../numeric'
import { PAGE } from '../paged/elements'
import { POINTS_PER_PIXEL, ROW_POINTS, type Sheet } from './sheet'
import { referenceTo } from './sheetNames'
import { literal, xml, type Xml } from './xml'

const A4 = 9
/** In inches. */
const MARGIN = { side: 0.55, top: 0.55, bottom: 0.7 }
const POINTS_PER_INCH = 72
/** Programs and printers differ a little in what they get on a page. */
const SAFE_SHARE = 0.96
/** A part of the report that overruns one page by less than this is shrunk to it. */
const MOST_SHRINKING = 1.12
/** Excel's limits. In the 255 letters of a footer, each & counts twice. */
const MOST = { breaks: 1023, footerLetters: 100 }

const heightsOf = (sheet: Sheet): number[] => sheet.rows.map((_, row) => sheet.heightOf(row) ?? ROW_POINTS)

/** The points of rows that a page holds, once the sheet is shrunk to its width. */
function pageHeight(sheet: Sheet): number {
  const across = PAGE.width - 2 * POINTS_PER_INCH * MARGIN.side
  const down = PAGE.height - POINTS_PER_INCH * (MARGIN.top + MARGIN.bottom)
  return SAFE_SHARE * down * Math.max(1, (POINTS_PER_PIXEL * sheet.pixelsOf(0)) / across)
}

const pagesOf = (sheet: Sheet): number =>
  sheet.blockStarts.size > 0 && sum(heightsOf(sheet)) < MOST_SHRINKING * pageHeight(sheet) ? 1 : sheet.pages

/** The rows that start a page. A block is cut only where moving it would leave half a page empty. */
function pageBreaks(sheet: Sheet): number[] {
  // Excel ignores breaks in a sheet that is shrunk to a number of pages.
  if (pagesOf(sheet) > 0 || sheet.blockStarts.size === 0) return []
  const [heights, page] = [heightsOf(sheet), pageHeight(sheet)]
  const breaks: number[] = []
  let used = 0
  let blockStart: number | undefined
  for (const row of range(heights.length)) {
    if (sheet.blockStarts.has(row) && used > page / 2) blockStart = row
    used += heights[row]
    if (used <= page) continue
    breaks.push(blockStart ?? row)
    used = sum(heights.slice(blockStart ?? row, row + 1))
    blockStart = undefined
  }
  return breaks.slice(0, MOST.breaks)
}

/** The elements of a sheet's part, in the schema's order. */
export function printSettings(sheet: Sheet, footer: string): string {
  const words = literal(footer.slice(0, MOST.footerLetters))
    .slice(0, MOST.footerLetters)
    .replaceAll('&', '&&')
  // The size comes before the font, or a title's first digits would be read as part of it.
  const style = '&8&"Arial,Regular"'
  const breaks = pageBreaks(sheet).map((row) => xml`<brk id="${row}" max="16383" man="1"/>`)
  const rowBreaks = xml`<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks}</rowBreaks>`
  return xml`<printOptions horizontalCentered="1"/>
<pageMargins left="${MARGIN.side}" right="${MARGIN.side}" top="${MARGIN.top}" bottom="${MARGIN.bottom}" header="0.3" footer="0.35"/>
<pageSetup paperSize="${A4}" fitToHeight="${pagesOf(sheet)}" orientation="${sheet.isLandscape ? 'landscape' : 'portrait'}"/>
<headerFooter><oddFooter>${`&L${style}${words}&R${style}Page &P of &N`}</oddFooter></headerFooter>${breaks.length > 0 ? rowBreaks : ''}`
    .text
}

/** The row that heads each later page: the frozen one, or that of the long table of a briefing on two pages. */
function repeatedRow(sheet: Sheet): number | undefined {
  const { frozenRows, tables } = sheet
  if (frozenRows > 0) return frozenRows
  if (pagesOf(sheet) < 2 || tables.length === 0) return undefined
  const { row, length } = tables[indexOfMax(tables.map((table) => table.length))]
  return sum(heightsOf(sheet).slice(0, row + length)) > pageHeight(sheet) ? row + 1 : undefined
}

/** The workbook's part names what each sheet prints and repeats. */
export function printNames(sheets: readonly Sheet[]): string {
  const names = sheets.flatMap((sheet, index) => {
    const named = (name: string, cells: string): Xml =>
      xml`<definedName name="_xlnm.${name}" localSheetId="${index}">${referenceTo(sheet.name)}${cells}</definedName>`
    const row = repeatedRow(sheet)
    // No setting leaves a sheet out, so its print area is an empty cell.
    if (!sheet.isPrinted) return named('Print_Area', `$A$${sheet.rowCount + 1}`)
    return row ? named('Print_Titles', `$${row}:$${row}`) : []
  })
  return names.length > 0 ? xml`<definedNames>${names}</definedNames>`.text : ''
}
