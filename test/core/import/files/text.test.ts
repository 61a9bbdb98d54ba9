import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { read, tableOf } from '../../../support/data'
import { numbersOf } from '../../../support/files'

const PLAIN = 'Date,Café,B\n2020-01-31,1.5,-2.25\n2020-02-29,-3.5,4\n2020-03-31,2,-1.75\n'
const factsOf = async (content, settings = {}) => inspect(await read(content, settings)).tables[0]
const withDates = (dates) =>
  ['Date,A', ...dates.map((date, row) => `"${date}",${row % 2 ? 3.5 : -2.5}`)].join('\n')

test.each([
  ['plain', PLAIN],
  ['a byte-order mark and Windows line ends', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(PLAIN, 'latin1')],
  ['semicolons and decimal commas', PLAIN.replaceAll(',', ';').replaceAll('.', ',')],
  [
    'a title, blank rows and a summary',
    `Returns of my funds\n\n${PLAIN.replace('\n2020-03', '\n\n2020-03')}Mean,0,0\nSource: me`,
  ],
  ['a line that names the delimiter', `sep=^\n${PLAIN.replaceAll(',', '^')}`],
  ['old Mac line ends and no last one', PLAIN.trim().replaceAll('\n', '\r')],
  ['Ctrl-Z at its end', `${PLAIN}\x1a`],
  ['each line in quotation marks', PLAIN.replace(/.+/g, '"$&"')],
  ['rows of field and ticker', PLAIN.replace('Date,Café,B', 'Field,Return,Return\nTicker,Café,B\nDate,,')],
  [
    'an HTML table',
    `<html><table>${PLAIN.replace(/.+/g, (line) => `<tr><td>${line.replaceAll(',', '</td><td>')}</td></tr>`)}</table></html>`,
  ],
  ['a repeated heading', PLAIN.replace('2020-03', 'Date,Café,B\n2020-03')],
  ['newest first', 'Date,Café,B\n2020-03-31,2,-1.75\n2020-02-29,-3.5,4\n2020-01-31,1.5,-2.25'],
  [
    'percent signs and accounting negatives',
    'Date,Café,B\n2020-01-31,1.5%,(2.25)\n2020-02-29,−3.5%,4\n2020-03-31,2 %,1.75-',
  ],
  ['the dates last', 'Café,B,Date\n1.5,-2.25,2020-01-31\n-3.5,4,2020-02-29\n2,-1.75,2020-03-31'],
])('reads the same table with %s', async (_, content) => {
  const table = await tableOf(content)
  expect(numbersOf(table)).toEqual({ Café: [1.5, -3.5, 2], B: [-2.25, 4, -1.75] })
  expect(table).toMatchObject({
    frequency: 'monthly',
    problems: [],
    columns: [{ unit: 'percent' }, { unit: 'percent' }],
  })
})

test.each([
  [['31/01/2020', '29/02/2020'], '2020-01-31', 'monthly'],
  [['1/31/20', '2/29/20'], '2020-01-31', 'monthly'],
  [['202001', '202002'], '2020-01', 'monthly'],
  [['202001.0', '202002.0'], '2020-01', 'monthly'],
  [['20200102', '20200103'], '2020-01-02', 'daily'],
  [['31JAN2020', '30APR2020'], '2020-01-31', 'quarterly'],
  [['Jan 3, 2020', 'Jan 10, 2020'], '2020-01-03', 'weekly'],
  [['Jan-99', 'Feb-99'], '1999-01', 'monthly'],
  [['2020-01-02 23:00:00-05:00', '2020-01-03 23:00:00-05:00'], '2020-01-02', 'daily'],
  [['43861', '43890'], '2020-01-31', 'monthly'],
  [['2018', '2019', '2020'], '2018', 'annual'],
])('reads the dates %j', async (dates, firstDate, frequency) => {
  expect(await factsOf(withDates(dates))).toMatchObject({ firstDate, frequency, problems: [] })
})

test('asks for the date order when both readings are evenly spaced, and follows the answer', async () => {
  const content = withDates(['01/02/2020', '01/03/2020', '01/04/2020'])
  expect((await factsOf(content)).problems[0]).toMatch(/“01\/02\/2020”.*dateOrder/)
  expect(await factsOf(content, { dateOrder: 'mdy' })).toMatchObject({ frequency: 'daily', problems: [] })
  expect(await factsOf(content, { dateOrder: 'dmy' })).toMatchObject({ frequency: 'monthly', problems: [] })
})

test('takes the only evenly spaced reading, and says so', async () => {
  const facts = await factsOf(withDates(['11/01/2020', '12/01/2020', '01/01/2021', '02/01/2021']))
  expect(facts).toMatchObject({ firstDate: '2020-11-01', warnings: [expect.stringContaining('month first')] })
})

test('asks for the decimal mark when 1,234 could be either', async () => {
  const content = 'Date;A\n2020-01-31;1,234\n2020-02-29;1,305\n'
  expect((await tableOf(content)).problems).toMatchObject([{ setting: 'decimalMark' }])
  expect(numbersOf(await tableOf(content, { decimalMark: 'point' }))).toEqual({ A: [1234, 1305] })
  expect(numbersOf(await tableOf(content, { decimalMark: 'comma' }))).toEqual({ A: [1.234, 1.305] })
})

test('asks whether 1.020 is a thousand when 987 stands above it, whatever a missing code suggests', async () => {
  const content = 'Date\tA\n2020-01-31\t987\n2020-02-29\t1.020\n2020-03-31\t-99.99\n'
  expect((await tableOf(content)).problems).toMatchObject([{ setting: 'decimalMark' }])
  expect(numbersOf(await tableOf(content, { decimalMark: 'comma' }))).toEqual({ A: [987, 1020, NaN] })
})

test('reads thousands separators and abbreviated volumes', async () => {
  const table = await tableOf(
    'Date;A;B;Vol.\n2020-01-31;1 234,5;1’234.5;1.25M\n2020-02-29;1.234.567,5;987.25;980.00K\n',
  )
  expect(numbersOf(table)).toEqual({
    A: [1234.5, 1_234_567.5],
    B: [1234.5, 987.25],
    'Vol.': [1_250_000, 980_000],
  })
})

test('reads one column of decimal commas', async () => {
  expect(numbersOf(await tableOf('A\n1,5\n-2,25\n3\n4,5\n-1,75\n'))).toEqual({
    A: [1.5, -2.25, 3, 4.5, -1.75],
  })
})

test.each([
  ['windows-1250', 'Łódź'],
  ['windows-1251', 'Фонд'],
  ['windows-932', '日経'],
])('says that it guessed at a name in %s, and reads it when told', async (encoding, name) => {
  const content = iconv.encode(PLAIN.replace('Café', name), encoding)
  expect((await tableOf(content)).warnings).toEqual([expect.stringContaining('(encoding)')])
  expect(await tableOf(content, { encoding })).toMatchObject({
    warnings: [],
    columns: [{ name }, { name: 'B' }],
  })
})

test('says when a row is short of cells', async () => {
  expect((await tableOf(`${PLAIN}2020-04-30,1`)).warnings).toEqual([
    expect.stringContaining('Row 5 has fewer cells'),
  ])
})

test('marks of missing values are silent, and other text names its cell', async () => {
  const table = await tableOf(`${PLAIN}2020-04-30,n/a,1..5\n2020-05-31,-99.99,\n`)
  expect(numbersOf(table)).toEqual({ Café: [1.5, -3.5, 2, NaN, NaN], B: [-2.25, 4, -1.75, NaN, NaN] })
  expect(table.columns.map(({ warnings }) => warnings)).toEqual([
    [],
    [expect.stringContaining('“1..5” in cell C5')],
  ])
})

test('numbers a repeated heading, and keeps numeric headings', async () => {
  expect(Object.keys(numbersOf(await tableOf(PLAIN.replace('Café', 'B'))))).toEqual(['B', 'B (2)'])
  expect(Object.keys(numbersOf(await tableOf(PLAIN.replace('Café,B', '1,10'))))).toEqual(['1', '10'])
})

test('says when a note in the middle cuts a table short', async () => {
  const table = await tableOf(`${PLAIN},new manager\n2020-04-30,1,2\n2020-05-31,3,4\n`)
  expect(table.warnings).toEqual([expect.stringContaining('2020-04-30 to 2020-05-31')])
})

test('says when a note sets one last row apart', async () => {
  const table = await tableOf(`${PLAIN},estimates\n2020-04-30,1,2\n`)
  expect(table.warnings).toEqual([expect.stringContaining('Left out the row of cell A6')])
})

test('reads a table without dates in file order', async () => {
  const facts = await factsOf('A,B\n1,-2\n-3,4\n5,-6\n-7,8\n9,-1\n')
  expect(facts).toMatchObject({
    rows: 5,
    frequency: 'undated',
    firstDate: null,
    series: [{ mean: 1 }, { mean: 0.6 }],
  })
})

test.each([
  ['a date that does not exist', PLAIN.replace('02-29', '02-30'), /Cell A3 holds “2020-02-30”/],
  ['a mistyped last date', `${PLAIN}2020-04-31,1,2`, /Cell A5/],
  ['a repeated date', `${PLAIN}2020-03-31,1,2`, /A4 .* and A5 .* same period/],
  ['unquoted decimal commas', `${PLAIN}2020-04-30,1,5,2,5`, /Row 5 has more cells/],
  ['two date orders', withDates(['13/01/2020', '14/01/2020', '01/15/2020']), /“01\/15\/2020” in cell A4/],
  [
    'dates in an unknown form',
    withDates(['20 W1', '20 W2', '20 W3', '20 W4', '20 W5']),
    /Cell A2 holds “20 W1”/,
  ],
  [
    'a start and an end date',
    'From,To,A\n2019-12-31,2020-01-31,2\n2020-01-31,2020-02-29,-3\n2020-02-29,2020-03-31,5',
    /Cells A2 and B2 .*dateColumn/,
  ],
  ['percent signs on only some cells', PLAIN.replace('1.5', '1.5%'), /“-3.5” in cell B3 lacks the %/],
])('bars a table with %s', async (_, content, message) => {
  expect((await factsOf(content)).problems[0]).toMatch(message)
})

test.each([
  ['nothing', '', /empty/],
  ['only headings', 'Date,A\n', /No table/],
  ['binary content', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 1, 2), /neither text nor/],
  ['an unclosed quotation mark', PLAIN.replace('-3.5', '"-3.5'), /row 3 is never closed/],
  ['a truncated workbook', Uint8Array.of(0x50, 0x4b, 3, 4, 1, 2, 3), /damaged/],
])('refuses a file of %s, by its name', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message)
  await expect(read(content)).rejects.toThrow(/^data\.csv cannot be read/)
})
