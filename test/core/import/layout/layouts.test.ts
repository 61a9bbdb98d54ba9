import { expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { read, sourceOf, tableOf } from '../../../support/data'
import { dateCell, datesOf, monthEnd, numbersOf, textOf, workbookOf } from '../../../support/files'

const _ = null
const date = (index) => dateCell(monthEnd(index))
const MONTHS = [0, 1, 2, 3, 4, 5]
const A = [1.5, -2.5, 3.5, 4, -5, 2]
const B = [-3, 2, 6.5, -1, 4, 5]
const body = (cellsOf) => MONTHS.map((row) => cellsOf(date(row), A[row], B[row], row))

test.each([
  [
    'a title block and a spacer column',
    [['Report'], ['As of', date(9)], [], [_, 'Date', 'A', _, 'B'], ...body((day, a, b) => [_, day, a, _, b])],
  ],
  [
    'a date above the title and one below the table',
    [[date(7)], ['Report'], ['Date', 'A', 'B'], ...body((day, a, b) => [day, a, b]), [], [date(7)]],
  ],
  ['a row of units', [['Date', 'A', 'B'], [_, '%', '%'], ...body((day, a, b) => [day, a, b])]],
  [
    'summaries above and below',
    [
      ['Date', 'A', 'B'],
      ['Mean', 9, 9],
      ...body((day, a, b) => [day, a, b]),
      ['Std. dev.', 9, 9],
      ['* Estimated', 'x'],
    ],
  ],
  [
    'a total for the year among the months',
    [
      ['Date', 'A', 'B'],
      ...body((day, a, b) => [day, a, b])
        .toSpliced(2, 0, ['Total 2020', 9, 9])
        .toSpliced(5, 0, [2020, 9, 9]),
    ],
  ],
  [
    'statistics at the side',
    [
      ['Date', 'A', 'B', _, 'Statistic', 'Value'],
      ...body((day, a, b, row) => [day, a, b, _, ...(row < 2 ? ['Mean', 9] : [])]),
    ],
  ],
  [
    'a second column with the same dates',
    [['Date', 'A', _, 'Date', 'B'], ...body((day, a, b) => [day, a, _, day, b])],
  ],
  ['each date after its value', [['A', 'Date', 'B', 'Date'], ...body((day, a, b) => [a, day, b, day])]],
  [
    'a column that says when it was saved',
    [['Saved', 'Date', 'A', 'B'], ...body((day, a, b) => [date(9), day, a, b])],
  ],
  [
    'the month in words before the date',
    [['Month', 'Date', 'A', 'B'], ...body((day, a, b, row) => [monthEnd(row).slice(0, 7), day, a, b])],
  ],
  [
    'the dates along a row',
    [
      ['Fund', ...MONTHS.map(date)],
      ['A', ...A],
      ['B', ...B],
    ],
  ],
  [
    'one row for each series and date',
    [['Fund', 'Date', 'Return'], ...body((day, a) => ['A', day, a]), ...body((day, a, b) => ['B', day, b])],
  ],
  [
    'long rows in order of date',
    [
      ['Date', 'Value', 'Fund'],
      ...body((day, a, b) => [
        [day, a, 'A'],
        [day, b, 'B'],
      ]).flat(),
    ],
  ],
])('reads the same table with %s', async (_name, rows) => {
  const table = await tableOf(workbookOf(rows))
  expect([numbersOf(table), datesOf(table), table.problems]).toEqual([{ A, B }, MONTHS.map(monthEnd), []])
})

test('keeps numbers among the headings, and passes over an average for a span of years', async () => {
  const namesUnder = async (...headings) => {
    const table = await tableOf(
      workbookOf([...headings, ...body((day, a, b) => [day, a, b]), ['2019-2020', 9, 9]]),
    )
    return [...table.problems, ...table.columns.map(({ name }) => name)]
  }
  expect(
    await namesUnder(['Name', 'A', 'B'], ['Code', 905_001, 905_002], ['Currency', 'USD', 'USD']),
  ).toEqual(['A', 'B'])
  expect(await namesUnder([_, 'Portfolio'], ['Date', 10, 20])).toEqual(['10', '20'])
})

test('spreads a merged heading over its columns, and still answers to the headings alone', async () => {
  const content = workbookOf([
    [_, 'North', _, 'South'],
    ['Date', 'Gross', 'Net', 'Gross', 'Net'],
    ...body((day, a, b) => [day, a, b, b, a]),
  ])
  expect(numbersOf(await tableOf(content))).toEqual({
    'North Gross': A,
    'North Net': B,
    'South Gross': B,
    'South Net': A,
  })
  const { series } = await sourceOf(content, { columns: { 'Net (2)': 'Picked' } })
  expect([...series[0].returns]).toEqual(A)
})

const PAIRS = [
  [date(0), 100, _, date(2), 50],
  [date(1), 101, _, date(3), 51],
  [date(2), '#N/A N/A', _, date(4), 52],
  [date(3), 103, _, date(5), 53],
  [_, _, _, date(6), 54],
]

test.each([
  [
    'over the dates',
    [
      ['ONE Equity', _, _, 'TWO Index'],
      ['Date', 'PX_LAST', _, 'Date', 'PX_LAST'],
    ],
  ],
  ['over the values', [['Date', 'ONE Equity', _, 'Date', 'TWO Index']]],
  ['alone', [['ONE Equity', _, _, 'TWO Index']]],
  [
    'among other facts',
    [
      ['Security', 'ONE Equity', _, 'Security', 'TWO Index'],
      ['Start', date(0), _, 'Start', date(0)],
      ['Currency', 'USD', _, 'Currency', 'EUR'],
      [],
      ['Date', 'PX_LAST', _, 'Date', 'PX_LAST'],
    ],
  ],
])('matches pairs of dates and values by date, with the names %s', async (_name, headings) => {
  const { tables } = await read(workbookOf([...headings, ...PAIRS]))
  expect(tables.map(numbersOf)).toEqual([
    { 'ONE Equity': [100, 101, NaN, 103, NaN, NaN, NaN], 'TWO Index': [NaN, NaN, 50, 51, 52, 53, 54] },
  ])
  expect([datesOf(tables[0]), tables[0].problems]).toEqual([[...MONTHS, 6].map(monthEnd), []])
})

test('matches a pair whose dates are out of order, and asks about one whose dates repeat', async () => {
  const withOrder = (order) =>
    workbookOf([
      ['Date', 'A', 'Date', 'B'],
      ...body((day, a, b, row) => [day, a, date(order[row]), B[order[row]]]),
    ])
  expect(numbersOf(await tableOf(withOrder([3, 0, 5, 1, 4, 2])))).toEqual({ A, B })
  expect((await tableOf(withOrder([1, 1, 2, 2, 3, 3]))).problems).toMatchObject([{ setting: 'dateColumn' }])
})

test('keeps adjoining blocks of different frequencies apart, after the tables of other sheets', async () => {
  const first = [
    ['Date', 'A', 'B', _, 'Year', 'A', 'B'],
    ...body((day, a, b, row) => [day, a, b, _, ...(row < 3 ? [2018 + row, 10 * a, 10 * b] : [])]),
  ]
  const { tables } = await read(
    workbookOf({ First: first, Second: [['Date', 'C'], ...body((day, a) => [day, a])] }),
  )
  expect(tables.map(numbersOf)).toEqual([{ A, B }, { C: A }, { A: [15, -25, 35], B: [-30, 20, 65] }])
  expect(tables[2].placement).toEqual({ sheet: 'First', range: 'E1:G4', headerRow: 1, dateColumn: 'E' })
})

test('finds a table under another one whose dates are in other columns', async () => {
  const rows = [
    ['Date', 'A', 'B', 'C'],
    ...body((day, a, b) => [day, a, b, a]),
    [],
    [_, _, 'Date', 'D'],
    ...body((day, a) => [_, _, day, a]),
  ]
  expect((await read(workbookOf(rows))).tables.map(numbersOf)).toEqual([{ A, B, C: A }, { D: A }])
})

test('leaves out the summary rows of a table without dates', async () => {
  const table = await tableOf(
    textOf([['Case', 'A'], ...A.map((value, row) => [`Case ${'abcdef'[row]}`, value]), ['Average', 9]]),
  )
  expect([numbersOf(table), table.warnings]).toEqual([
    { A },
    expect.arrayContaining([expect.stringContaining('“Average” in cell A8')]),
  ])
})

test('offers a grid of years and months as one series too', async () => {
  const headings = 'Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec YTD'.split(' ')
  const { tables } = await read(
    textOf([['My fund'], headings, [2021, ...B, ...Array(6), 9], [2020, ...Array(6), ...A, 9]]),
  )
  expect(numbersOf(tables[1])).toEqual({ 'My fund': [...A, ...B] })
  expect(inspect({ tables, defaultTable: 1 }).tables[1]).toMatchObject({
    firstDate: '2020-07',
    lastDate: '2021-06',
    frequency: 'monthly',
  })
  expect(tables[0].warnings).toEqual([expect.stringContaining(tables[1].title)])
})

test('reports holes, skipped periods and a series of another frequency', async () => {
  const rows = [...Array(24).keys()]
    .filter((row) => row !== 4)
    .map((row) => [monthEnd(row), row === 7 ? '' : A[row % 6], row % 3 === 2 ? B[row % 6] - 3 : ''])
  const { tables, warnings } = inspect(await read(textOf([['Date', 'A', 'Q'], ...rows])))
  expect(tables[0].series[0]).toMatchObject({ missing: 1, holes: 1 })
  expect(warnings).toEqual([
    'The dates have 1 gap, first after 2020-04-30.',
    expect.stringContaining('“Q” is quarterly'),
    'Values are missing inside “A”, first at 2020-08-31.',
  ])
})
