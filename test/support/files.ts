import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js'
import { utils, write } from 'xlsx'
import { formatDay } from '../../src/core/import/model/calendar'

/** Rows for one sheet, or rows by the name of each sheet. */
export function workbookOf(sheets, { bookType = 'xlsx', date1904 = false } = {}) {
  const book = utils.book_new()
  book.Workbook = { WBProps: { date1904 } }
  for (const [name, rows] of Object.entries(Array.isArray(sheets) ? { Sheet1: sheets } : sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name)
  }
  return new Uint8Array(write(book, { type: 'buffer', bookType }))
}

export const serialOf = (iso) => Date.parse(iso) / 86_400_000 + 25_569

export const dateCell = (iso, date1904 = false) => ({
  t: 'n',
  v: serialOf(iso) - (date1904 ? 1462 : 0),
  z: 'm/d/yy',
})

export async function zipOf(members, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    lastModDate: new Date(2020, 0),
    ...options,
  })
  for (const [name, content] of Object.entries(members)) {
    await writer.add(
      name,
      typeof content === 'string' ? new TextReader(content) : new Uint8ArrayReader(content),
    )
  }
  return writer.close()
}

export const numbersOf = (table) =>
  Object.fromEntries(table.columns.map(({ name, numbers }) => [name, [...numbers]]))

export const datesOf = (timeline) => Array.from(timeline.days, (day) => formatDay(day, timeline))

export const monthEnd = (index) => new Date(Date.UTC(2020, index + 1, 0)).toISOString().slice(0, 10)

export function weekdays(first, last) {
  const days = []
  for (const day = new Date(first); day <= new Date(last); day.setUTCDate(day.getUTCDate() + 1)) {
    if (day.getUTCDay() % 6 !== 0) days.push(day.toISOString().slice(0, 10))
  }
  return days
}

export const textOf = (rows, delimiter = ',') => rows.map((cells) => cells.join(delimiter)).join('\n')
