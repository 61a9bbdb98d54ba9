import { expect, test } from 'vitest'
import { read, tableOf } from '../../../support/data'
import { datesOf, numbersOf, workbookOf } from '../../../support/files'

const lines = (...all) => all.join('\n')

test('reads two lines of headings, and widths that change between tables', async () => {
  const { tables } = await read(
    lines(
      'Made-up numbers, from 2 sorts on 3 marks.',
      '',
      '  Weighted Returns',
      '               Small                 Big',
      '          Low     2    High    Low     2    High ',
      '200001   1.50  -2.00   3.00   4.00 -99.99   6.00',
      '200002 -11.50   2.25  -3.00  -4.00   5.00  -6.00',
      '',
      '  Average Firm Size',
      '                   Small                          Big',
      '           Low        2       High       Low        2       High',
      '200001        7.50        6.00        4.00     1100.00     1200.00      400.00',
      '200002        7.75        6.25        4.25     1150.00     1250.00      450.00',
    ),
  )
  expect(numbersOf(tables[0])).toEqual({
    'Small Low': [1.5, -11.5],
    'Small 2': [-2, 2.25],
    'Small High': [3, -3],
    'Big Low': [4, -4],
    'Big 2': [NaN, 5],
    'Big High': [6, -6],
  })
  expect(numbersOf(tables[1])).toMatchObject({ 'Small Low': [7.5, 7.75], 'Big High': [400, 450] })
  expect(tables.map(({ title, columns }) => [title, columns[0].unit])).toEqual([
    ['Weighted Returns', 'percent'],
    ['Average Firm Size', 'level'],
  ])
})

test.each([
  [
    'names with spaces',
    ['          <= 0   Lo 30  Med 40', '200001    1.00   -2.00    3.00', '200002    4.00    5.00   -6.00'],
    { '<= 0': [1, 4], 'Lo 30': [-2, 5], 'Med 40': [3, -6] },
  ],
  [
    'one series, and no heading over the dates',
    ['Some words come first.', '', '          Up   ', '200001   2.50', '200002  -3.50'],
    { Up: [2.5, -3.5] },
  ],
  [
    'names that are wider than their columns',
    ['        Small one  Big one  Mid one', '200001   1.00  -2.00   3.00', '200002   4.00   5.00  -6.00'],
    { 'Small one': [1, 4], 'Big one': [-2, 5], 'Mid one': [3, -6] },
  ],
  [
    'a whole number before a month in words',
    ['    Date     A       Date     B', 'Jan 2000    12   Jan 2000  -1.5', 'Feb 2000  -2.5   Feb 2000     3'],
    { A: [12, -2.5], B: [-1.5, 3] },
  ],
  [
    'numbers that touch',
    ['            A      B', '200001-100.50-200.25', '200002   1.501234.50', '200003   2.00   3.00'],
    { A: [-100.5, 1.5, 2], B: [-200.25, 1234.5, 3] },
  ],
  [
    'empty cells',
    [
      'Date            A       B       C',
      '2000-01-31   1.50            3.00',
      '2000-02-29          -2.00    4.00',
    ],
    { A: [1.5, NaN], B: [NaN, -2], C: [3, 4] },
  ],
  [
    'columns aligned left, under a rule',
    [
      'Date          Fund one   Fund two',
      '------------  ---------  --------',
      'Jan 31, 2000  1.5        -12.25',
      'Feb 29, 2000  -10.75     3',
    ],
    { 'Fund one': [1.5, -10.75], 'Fund two': [-12.25, 3] },
  ],
  [
    'single spaces and quoted names',
    ['"Fund one" B', '2000-01-31 1.5 -12.25', '2000-02-29 -10.75 3'],
    { 'Fund one': [1.5, -10.75], B: [-12.25, 3] },
  ],
  [
    'decimal commas',
    ['            A      B', '200001   1,50  -2,00', '200002  -3,25   4,00'],
    { A: [1.5, -3.25], B: [-2, 4] },
  ],
  [
    'groups that dashes mark',
    [
      '                --- Value --- --- Cash ---- --- Size ----',
      '          Mkt   High    Low   High    Low   High    Low',
      '200001   1.00   2.00   3.00   4.00   5.00   6.00   7.00',
      '200002  -1.00  -2.00  -3.00  -4.00  -5.00  -6.00  -7.00',
    ],
    {
      Mkt: [1, -1],
      'Value High': [2, -2],
      'Value Low': [3, -3],
      'Cash High': [4, -4],
      'Cash Low': [5, -5],
      'Size High': [6, -6],
      'Size Low': [7, -7],
    },
  ],
  [
    'three lines of headings',
    [
      '                  Small                        Big',
      '            Value        Growth         Value        Growth',
      '           Lo     Hi     Lo     Hi     Lo     Hi     Lo     Hi',
      '200001   1.00   2.00   3.00   4.00   5.00   6.00   7.00   8.00',
      '200002  -1.00  -2.00  -3.00  -4.00  -5.00  -6.00  -7.00  -8.00',
    ],
    Object.fromEntries(
      ['Small', 'Big']
        .flatMap((size) =>
          ['Value', 'Growth'].flatMap((style) => ['Lo', 'Hi'].map((rank) => `${size} ${style} ${rank}`)),
        )
        .map((name, at) => [name, [at + 1, -at - 1]]),
    ),
  ],
])('reads %s', async (_, content, numbers) => {
  const table = await tableOf(lines(...content))
  expect(numbersOf(table)).toEqual(numbers)
  expect([datesOf(table)[0].slice(0, 7), table.problems]).toEqual(['2000-01', []])
})

test('reads a long table whose names have spaces', async () => {
  const rows = ['Alpha Corp', 'Beta Ltd'].flatMap((name, id) =>
    [1, 2, 3].map(
      (month) => `${name.padEnd(12)}20000${month}  ${String(month * (id ? -2 : 2)).padStart(4)}.5`,
    ),
  )
  expect(numbersOf(await tableOf(lines('Company     Month   Return', ...rows)))).toEqual({
    'Alpha Corp': [2.5, 4.5, 6.5],
    'Beta Ltd': [-2.5, -4.5, -6.5],
  })
})

test('refuses a short row when no alignment shows which value it lacks', async () => {
  await expect(
    read(lines('Date A B', '200001 1.5 -12.25', '200002 -10.755555', '200003 1 2')),
  ).rejects.toThrow(/Rows 2 and 3 differ/)
})

test('names a mistyped date', async () => {
  const { problems } = await tableOf(
    lines(
      '           A',
      '200001   1.5',
      '200013  -2.5',
      ...[3, 4, 5, 6].map((month) => `20000${month}   3.5`),
    ),
  )
  expect(problems[0].message).toMatch(/Cell A3 holds “200013”/)
})

test('reads text that Excel split at its spaces, which shifts the indented lines', async () => {
  const text = [
    'This is one of the files.',
    '',
    '  Returns',
    '     Small       Big',
    '    Lo  Hi  Lo  Hi',
    '200001 1.5 -12 3 4',
    '200002 -10.25 2 13 4',
    '',
    '  Yearly returns',
    '     Small       Big',
    '    Lo  Hi  Lo  Hi',
    '  2000 11.5 -2 3 4',
    '  2001 -1 20.5 13 4',
  ]
  const { tables } = await read(
    workbookOf(text.map((line) => line.split(/ +/).map((word) => Number(word) || word || null))),
  )
  expect(tables.map(numbersOf)).toEqual([
    { 'Small Lo': [1.5, -10.25], 'Small Hi': [-12, 2], 'Big Lo': [3, 13], 'Big Hi': [4, 4] },
    { 'Small Lo': [11.5, -1], 'Small Hi': [-2, 20.5], 'Big Lo': [3, 13], 'Big Hi': [4, 4] },
  ])
})
