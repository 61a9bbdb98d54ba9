import { excelFormatOf, formatCell } from '../document/format'
import type { TableBlock, TableCell } from '../document/model'
import { html, type Html } from './markup'

const BORDER = 'border-bottom:1px solid #d9dee6;padding:2px 8px'

/** The two forms in which tables go on the clipboard. Excel, Word and LibreOffice all prefer the first. */
export function clipboardOf(tables: readonly TableBlock[]): { html: string; text: string } {
  const page = html`<html xmlns:x="urn:schemas-microsoft-com:office:excel">
    <head>
      <meta charset="utf-8" />
    </head>
    <body>
      ${tables.map(tableHtml)}
    </body>
  </html>`
  const texts = tables.map(({ columns, rows }) =>
    [columns, ...rows].map((row) => `${row.map(plainCell).join('\t')}\n`).join(''),
  )
  return { html: page.text, text: texts.join('\n') }
}

function tableHtml({ columns, rows }: TableBlock): Html {
  const rowHtml = (cells: TableCell[], weight: string): Html =>
    html`<tr style="font-weight:${weight}">
      ${cells.map(cellHtml)}
    </tr>`
  return html`<table style="border-collapse:collapse">
      ${[rowHtml(columns, 'bold'), ...rows.map((row) => rowHtml(row, 'normal'))]}
    </table>
    <br />`
}

/** Word shows the content. Excel takes the value from x:num or x:str, and LibreOffice from sdval and sdnum. */
function cellHtml(cell: TableCell): Html {
  if (typeof cell === 'string') {
    const style = `${BORDER};mso-number-format:"\\@"`
    // prettier-ignore
    return html`<td x:str sdnum="1033;0;@" style="${style}">${cell}</td>`
  }
  if (cell.value === null) return html`<td style="${BORDER}"></td>`
  const format = excelFormatOf({ ...cell, value: cell.value })
  const style = `${BORDER};text-align:right;mso-number-format:"${format}"`
  // Other spreadsheets read the content, and only as a number if it has a plain minus and no "<".
  const shown = formatCell(cell).startsWith('<')
    ? cell.value.toExponential(1)
    : formatCell(cell).replace('−', '-')
  // prettier-ignore
  return html`<td x:num="${cell.value}" sdval="${cell.value}" sdnum="1033;0;${format}" style="${style}">${shown}</td>`
}

/** Plain text has no types, so an apostrophe keeps a spreadsheet from running a name as a formula. */
function plainCell(cell: TableCell): string {
  if (typeof cell !== 'string') return String(cell.value ?? '')
  return cell.replace(/\s/g, ' ').replace(/^(?= *[=+\-@"])/, "'")
}
