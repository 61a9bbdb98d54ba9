import fc from 'fast-check'
import iconv from 'iconv-lite'
import { dateCell, serialOf, workbookOf, zipOf } from './files'

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

/** Each takes year, month and day as padded text. The flag says that it gives only the month. */
const DATE_FORMS = {
  iso: [(y, m, d) => `${y}-${m}-${d}`],
  timed: [(y, m, d) => `${y}-${m}-${d} 16:00:00`],
  dmy: [(y, m, d) => `${d}/${m}/${y}`],
  dotted: [(y, m, d) => `${+d}.${+m}.${y}`],
  mdy: [(y, m, d) => `${+m}/${+d}/${y}`],
  compact: [(y, m, d) => `${y}${m}${d}`],
  sas: [(y, m, d) => `${d}${MONTHS[m - 1].toUpperCase()}${y}`],
  worded: [(y, m, d) => `${MONTHS[m - 1]} ${+d}, ${y}`],
  serial: [(y, m, d) => String(serialOf(`${y}-${m}-${d}`))],
  ymd: [(y, m, d) => `${y.slice(2)}/${m}/${d}`],
  korean: [(y, m, d) => `${y}년 ${m}월 ${d}일`],
  chinese: [(y, m, d) => `${y}年${+m}月${+d}日`],
  japaneseMonth: [(y, m) => `${y}年${+m}月`, true],
  yearMonth: [(y, m) => `${y.slice(2)}-${MONTHS[m - 1]}`, true],
  month: [(y, m) => `${y}${m}`, true],
  pointMonth: [(y, m) => String(Number(`${y}.${m}`)), true],
  wordedMonth: [(y, m) => `${MONTHS[m - 1]} ${y}`, true],
}

export const forms = fc.record({
  container: fc.constantFrom(
    ',',
    ',',
    ';',
    '\t',
    'fixed',
    'xlsx',
    'xlsm',
    'xlsb',
    'xls',
    'ods',
    'xml',
    'html',
  ),
  layout: fc.constantFrom('wide', 'wide', 'long', 'pairs', 'rows'),
  date: fc.constantFrom(...Object.keys(DATE_FORMS)),
  minus: fc.constantFrom('-', '-', '−', '()'),
  encoding: fc.constantFrom('utf8', 'bom', 'utf16le', 'utf16be', 'windows-1252'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  missing: fc.constantFrom('', 'NA', '#N/A', '-99.99', '.'),
  ...Object.fromEntries(
    [
      'comma',
      'grouped',
      'signed',
      'asText',
      'date1904',
      'newestFirst',
      'title',
      'unitRow',
      'spacer',
      'footer',
      'zipped',
    ].map((flag) => [flag, fc.boolean()]),
  ),
})

export const givesOnlyMonths = (form) => DATE_FORMS[form.date][1] === true

/** Writes a table of `dates` and `columns` (name, unit, numbers) in one combination of forms. */
export async function written({ dates, columns }, form) {
  const isBook = /^(xls.?|ods)$/.test(form.container)
  const isStored = isBook && !form.asText
  const dateOf = (iso) => {
    const text = DATE_FORMS[form.date][0](...iso.split('-'))
    if (isBook && form.date === 'serial') return dateCell(iso, form.date1904)
    return isStored && Number(text) > 0 ? Number(text) : text
  }
  const numberOf = (value, unit) =>
    Number.isNaN(value) ? form.missing || null : isStored ? value : numberText(value, unit, form)
  const order = form.newestFirst ? [...dates.keys()].reverse() : [...dates.keys()]
  const table = LAYOUTS[layoutOf(form)](
    order,
    columns,
    (row) => dateOf(dates[row]),
    ({ numbers, unit }, row) => numberOf(numbers[row], unit),
    form,
  )
  const footer = form.footer ? [[], ['Source: made up, 2024']] : []
  const title = form.title ? [['Returns of 3 funds, net of fees'], []] : []
  const bytes = MARKUP[form.container]
    ? Buffer.from(MARKUP[form.container]([...title, ...table, ...footer]))
    : isBook
      ? workbookOf(
          { About: [['Read me']], Data: [...title, ...table, ...footer] },
          { bookType: form.container, date1904: form.date1904 },
        )
      : encoded(
          form.container === 'fixed'
            ? [...title.map(String), ...aligned(table), ...footer.map(String)]
            : delimited([...title, ...table, ...footer], form.container),
          form,
        )
  return form.zipped ? zipOf({ data: bytes }) : bytes
}

/** Aligned text has no empty cells to stand left of a row of dates, and a row of dates needs dates in each cell. */
const layoutOf = ({ layout, container, date }) =>
  layout === 'rows' && (container === 'fixed' || ['serial', 'pointMonth', 'yearMonth'].includes(date))
    ? 'wide'
    : layout

const tagged = (rows, row, cell) =>
  rows.map((cells) => row(cells.map((value) => cell(value ?? '')).join(''))).join('\n')

/** As web sites serve them under the name .xls. */
const MARKUP = {
  html: (rows) =>
    `<div class="export"><table>${tagged(
      rows,
      (cells) => `<tr>${cells}</tr>`,
      (value) => `<td>${value}</td>`,
    )}</table></div>`,
  xml: (rows) =>
    `<?xml version="1.0"?><ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><ss:Worksheet ss:Name="Data"><ss:Table>${tagged(
      rows,
      (cells) => `<ss:Row>${cells}</ss:Row>`,
      (value) => `<ss:Cell><ss:Data ss:Type="String"><strong>${value}</strong><br /></ss:Data></ss:Cell>`,
    )}</ss:Table></ss:Worksheet></ss:Workbook>`,
}

const LAYOUTS = {
  rows: (order, columns, dateOf, numberOf) => [
    [null, null, null, ...order.map(dateOf)],
    ['Name', 'ISIN', 'Launched', ...order.map(() => 'Value')],
    ...columns.map((column, index) => [
      column.name,
      `XX000000001${index}`,
      `200${index}-01-03`,
      ...order.map((row) => numberOf(column, row)),
    ]),
  ],
  wide(order, columns, dateOf, numberOf, { spacer, unitRow, container }) {
    const line = (first, cells) => [first, ...(spacer && container !== 'fixed' ? [null] : []), ...cells]
    return [
      line(
        'Date',
        columns.map(({ name }) => name),
      ),
      ...(unitRow && container !== 'fixed'
        ? [
            line(
              'Currency',
              columns.map(() => 'EUR'),
            ),
          ]
        : []),
      ...order.map((row) =>
        line(
          dateOf(row),
          columns.map((column) => numberOf(column, row)),
        ),
      ),
    ]
  },
  long: (order, columns, dateOf, numberOf) => [
    ['Fund', 'Date', 'Value'],
    ...columns.flatMap((column) => order.map((row) => [column.name, dateOf(row), numberOf(column, row)])),
  ],
  pairs(order, columns, dateOf, numberOf, { spacer, container }) {
    const gap = spacer && container !== 'fixed' ? [null] : []
    // Each later pair lacks its missing rows, so its dates fall out of line with the first.
    const rowsOf = (column, index) => order.filter((row) => index === 0 || !Number.isNaN(column.numbers[row]))
    const pairAt = (line) => (column, index) => {
      const row = rowsOf(column, index)[line]
      return row === undefined ? [null, null, ...gap] : [dateOf(row), numberOf(column, row), ...gap]
    }
    return [
      columns.flatMap(({ name }) => ['Date', name, ...gap]),
      ...order.map((_, line) => columns.flatMap(pairAt(line))),
    ]
  },
}

function numberText(value, unit, { comma, grouped, signed, minus, encoding }) {
  const plain = Math.abs(value).toLocaleString('en-US', { useGrouping: grouped, maximumFractionDigits: 10 })
  const digits = comma ? plain.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : plain
  const text = signed && unit === 'percent' ? `${digits}%` : digits
  return value >= 0
    ? text
    : minus === '()'
      ? `(${text})`
      : `${encoding === 'windows-1252' ? '-' : minus}${text}`
}

const delimited = (rows, delimiter) =>
  rows.map((cells) =>
    cells.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : (cell ?? ''))).join(delimiter),
  )

const aligned = (rows) => rows.map((cells) => cells.map((cell) => String(cell ?? '').padStart(22)).join(''))

function encoded(lines, { encoding, lineEnd }) {
  const text = lines.join(lineEnd)
  // No code page has both Asian marks and Western accents.
  return encoding === 'bom' || (encoding === 'windows-1252' && /[年년]/.test(text))
    ? Buffer.from(`\ufeff${text}`)
    : iconv.encode(text, encoding, { addBOM: encoding.startsWith('utf16') })
}
