import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { month, normals, read, sampleOfFiles, tableOf } from '../../../support/data'
import { dateCell, datesOf, monthEnd, numbersOf, textOf, weekdays, workbookOf } from '../../../support/files'

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
const [FUND, INDEX] = [1, 2].map((seed) => normals(seed, 36, 0.5, 4).map((value) => Number(value.toFixed(2))))
const yearOf = (values, year) => values.slice(12 * year, 12 * year + 12)
const months = (first) => FUND.map((_, row) => month(first + row))

describe('a calendar table', () => {
  const each = (rowsOf) =>
    [2, 1, 0].flatMap((year) => rowsOf(2000 + year, [...yearOf(FUND, year), 9], [...yearOf(INDEX, year), 9]))
  const heading = (...lead) => [...lead, ...MONTHS, 'YTD']

  test.each([
    [
      'the year on each row',
      [
        heading('Year', ''),
        ...each((year, fund, index) => [
          [year, 'Fund', ...fund],
          [year, 'Index', ...index],
        ]),
      ],
    ],
    [
      'the year in a merged cell',
      [
        heading('', ''),
        ...each((year, fund, index) => [
          [year, 'Fund', ...fund],
          ['', 'Index', ...index],
        ]),
      ],
    ],
    [
      'the year on a line of its own',
      [heading(''), ...each((year, fund, index) => [[year], ['Fund', ...fund], ['Index', ...index]])],
    ],
    [
      'the months over each year',
      each((year, fund, index) => [heading(year), ['Fund', ...fund], ['Index', ...index], []]),
    ],
    [
      'the year beside each name',
      [
        heading(''),
        ...each((year, fund, index) => [
          [`${year} Fund`, ...fund],
          [`${year} Index`, ...index],
        ]),
      ],
    ],
    [
      'a row of averages',
      [
        heading('Year', 'Series'),
        ...each((year, fund, index) => [
          [year, 'Fund', ...fund],
          [year, 'Index', ...index],
        ]),
        ['Average', '', ...yearOf(FUND, 0), 9],
      ],
    ],
  ])('with %s gives a monthly series for the fund and for the index', async (_, rows) => {
    for (const content of [textOf(rows), workbookOf(rows)]) {
      const table = await tableOf(content)
      expect([numbersOf(table), datesOf(table), table.problems]).toEqual([
        { Fund: FUND, Index: INDEX },
        months(0),
        [],
      ])
    }
  })

  test.each([
    ['from right to left', (cells) => cells.toReversed()],
    [
      'with years that a script wrote as 2001.0',
      ([year, ...cells]) => [year === 'Year' ? year : `${year}.0`, ...cells],
    ],
  ])('may be written %s', async (_, written) => {
    const table = await tableOf(
      textOf([heading('Year'), ...each((year, fund) => [[year, ...fund]])].map(written)),
    )
    expect([numbersOf(table), datesOf(table)]).toEqual([{ Series: FUND }, months(0)])
  })

  test('keeps its table of years at the index that stored studies use', async () => {
    const { tables, defaultTable } = await read(
      textOf([['Alder'], heading('Year'), ...each((year, fund) => [[year, ...fund]])]),
    )
    expect([tables.map(({ frequency }) => frequency), defaultTable]).toEqual([['annual', 'monthly'], 1])
    expect(numbersOf(tables[1])).toEqual({ Alder: FUND })
  })

  const financial = (first, labelOf, title = []) =>
    textOf([
      ...title,
      ['Year', ...MONTHS.slice(first), ...MONTHS.slice(0, first)],
      ...[0, 1, 2].map((year) => [labelOf(2001 + year), ...yearOf(FUND, year)]),
    ])

  test.each([
    ['both years', financial(6, (year) => `${year - 1}/${String(year).slice(2)}`), 6],
    ['FY', financial(9, (year) => `FY${String(year).slice(2)}`), 9],
    ['Japan’s word for them', financial(3, (year) => `${year}年度`), 15],
    ['a line on their end', financial(3, String, [['Year ended 31 March']]), 3],
    ['a line on their start', financial(3, String, [['Years start in April']]), 15],
  ])('of financial years is dated by %s', async (_, content, first) => {
    const table = await tableOf(content)
    expect([Object.values(numbersOf(table)), datesOf(table), table.problems]).toEqual([
      [FUND],
      months(first),
      [],
    ])
  })

  test('of financial years asks where nothing says which year names them', async () => {
    const content = financial(6, String)
    expect((await tableOf(content)).problems).toMatchObject([{ setting: 'yearLabel' }])
    for (const [yearLabel, first] of Object.entries({ end: 6, start: 18 })) {
      const table = await tableOf(content, { yearLabel })
      expect([datesOf(table), table.problems]).toEqual([months(first), []])
    }
  })
})

describe('funds in rows', () => {
  const ends = FUND.map((_, row) => monthEnd(row))
  const rows = [
    ['Peer review'],
    [null, null, null, null, null, ...ends.map((end) => dateCell(`${end.slice(0, 8)}01`))],
    [null, null, null, null, null, ...ends.map((end) => dateCell(end))],
    ['SecId', 'Name', 'Inception', 'Fee', 'Currency', ...ends.map(() => 'Return')],
    [],
    [null, 'Equity funds'],
    ['F001', 'Alder Fund', dateCell('2001-01-03'), 0.5, 'Euro', ...FUND],
    ['F002', 'Birch Fund', dateCell('2002-01-03'), 0.7, 'US Dollar', ...INDEX],
    ['F003', 'Cedar Fund', dateCell('2003-01-03'), 0.9, 'Euro', ...INDEX],
  ]

  test('get their names and the last day of each period', async () => {
    const table = await tableOf(workbookOf(rows))
    expect(numbersOf(table)).toEqual({ 'Alder Fund': FUND, 'Birch Fund': INDEX, 'Cedar Fund': INDEX })
    expect([datesOf(table), table.problems, table.warnings]).toEqual([ends, [], []])
    expect(table.columns.map(({ currency }) => currency)).toEqual(['EUR', 'USD', 'EUR'])
  })

  test('may have their dates inside their headings', async () => {
    const headings = months(0).map((text) => `Monthly Return ${text} USD`)
    const table = await tableOf(
      textOf([
        ['Name', 'ISIN', ...headings],
        ['Alder', 'XX01', ...FUND],
        ['Birch', 'XX02', ...INDEX],
      ]),
    )
    expect([numbersOf(table), datesOf(table)]).toEqual([{ Alder: FUND, Birch: INDEX }, months(0)])
  })

  test('still answer to the codes that named them', async () => {
    const content = textOf([
      ['Name', 'ISIN', ...ends],
      ['Alder Fund', 'XX01', ...FUND],
      ['Birch Fund', 'XX02', ...INDEX],
    ])
    expect((await sampleOfFiles([content], ['XX02', 'Alder Fund'])).returns).toEqual({
      XX02: INDEX,
      'Alder Fund': FUND,
    })
  })

  test('in a range without their names are called by their true rows', async () => {
    const table = await tableOf(workbookOf(rows), { range: 'F3:AO9' })
    expect([Object.keys(numbersOf(table)), table.placement.range]).toEqual([
      ['Row 7', 'Row 8', 'Row 9'],
      'F3:AO9',
    ])
  })
})

describe('dates', () => {
  const withDates = (cells) => [['Date', 'A'], ...cells.map((cell, row) => [cell, FUND[row]])]
  const days = weekdays('2023-05-01', '2023-05-31')
  const quarters = FUND.map(
    (_, row) => `${1871 + Math.floor(row / 4)}-${String(3 * (row % 4) + 3).padStart(2, '0')}`,
  )

  test.each([
    ['the days of one month, year first', days.map((day) => day.slice(2).replaceAll('-', '/')), days],
    [
      'month ends across 2000, year first',
      months(-18).map((text) => `${text.slice(2)}-28`),
      months(-18).map((text) => `${text}-28`),
    ],
    [
      'year ends, year last',
      ['31/12/01', '31/12/02', '31/12/03', '31/12/04'],
      ['2001-12-31', '2002-12-31', '2003-12-31', '2004-12-31'],
    ],
    ['quarters of five digits', quarters.map((text) => `${text.slice(0, 4)}${text.slice(5) / 3}`), quarters],
    [
      'Excel’s mix of Dec-99 and 1-Jan',
      months(-6).map((text) =>
        text < '2001'
          ? `${MONTHS[text.slice(5) - 1]}-${text.slice(2, 4)}`
          : `${+text.slice(2, 4)}-${MONTHS[text.slice(5) - 1]}`,
      ),
      months(-6),
    ],
    [
      'Japanese eras and weekdays',
      ['平成31年4月26日(金)', '令和元年5月7日(火)', '令和元年5月8日(水)', '令和元年5月9日(木)'],
      ['2019-04-26', '2019-05-07', '2019-05-08', '2019-05-09'],
    ],
    ['Korean quarters', ['2023년 1분기', '2023년 2분기', '2023년 3분기'], ['2023-03', '2023-06', '2023-09']],
  ])('reads %s', async (_, cells, dates) => {
    const table = await tableOf(textOf(withDates(cells)))
    expect([datesOf(table), table.problems]).toEqual([dates, []])
  })

  test('restores the months that Excel took for days of one year', async () => {
    const stored = months(180).map((text) => dateCell(`2026-${text.slice(5)}-${text.slice(2, 4)}`))
    expect(datesOf(await tableOf(workbookOf(withDates(stored))))).toEqual(months(180))
  })

  test('takes two columns that spell the same days differently for one', async () => {
    const rows = days.map((day, row) => [day, `${day.slice(8)} May 2023`, FUND[row]])
    const table = await tableOf(textOf([['DATE', 'TIME PERIOD', 'A'], ...rows]))
    expect([datesOf(table), table.problems]).toEqual([days, []])
  })

  test('does not turn to the year first for one date that is valid only so', async () => {
    const cells = FUND.map((_, row) => monthEnd(row).slice(2).split('-').reverse().join('/'))
    const { problems } = await tableOf(textOf(withDates(cells.with(13, '31/02/21'))))
    expect(problems[0].message).toContain('“31/02/21” in cell A15 is not a date when read day first')
  })

  test('does not take days without a year for months', async () => {
    const { problems } = await tableOf(textOf(withDates(days.map((day) => `${day.slice(8)}-May`))))
    expect(problems[0].message).toContain('“01-May”, which is not read as a date')
  })
})

test.each([
  ['cp932', 'Japanese', ['日付', '終値'], (y, m, d) => `${y}年${m}月${d}日`],
  ['cp932', 'Japanese', ['年月日', '基準価額(円)'], (y, m, d) => `${y}/${m}/${d}`],
  ['cp936', 'Simplified Chinese', ['净值日期', '单位净值'], (y, m, d) => `${y}-${m}-${d}`],
  ['cp936', 'Simplified Chinese', ['日期', '收盘价'], (y, m, d) => `${y}年${m}月${d}日`],
  ['cp949', 'Korean', ['날짜', '종가'], (y, m, d) => `${y}년 ${m}월 ${d}일`],
  ['cp949', 'Korean', ['일자', '삼성전자'], (y, m, d) => `${y}.${m}.${d}`],
  ['win1252', 'Western European', ['Datum', 'Größe Ação Bénéfice'], (y, m, d) => `${y}-${m}-${d}`],
  ['win1252', 'Western European', ['Date', 'Fund’s “A” – Zürich'], (y, m, d) => `${y}-${m}-${d}`],
])('tells text in %s for %s', async (page, language, headings, dateOf) => {
  const dates = FUND.map((_, row) => monthEnd(row))
  const table = await tableOf(
    iconv.encode(
      textOf([headings, ...dates.map((date, row) => [dateOf(...date.split('-')), FUND[row]])]),
      page,
    ),
  )
  expect([numbersOf(table), datesOf(table)]).toEqual([{ [headings[1]]: FUND }, dates])
  expect(table.warnings).toEqual([expect.stringContaining(`read as ${language} text`)])
})

test('headings in angle brackets are no markup', async () => {
  const table = await tableOf(
    textOf([['<DATE>', '<RET>'], ...months(0).map((date, row) => [date, FUND[row]])]),
  )
  expect(numbersOf(table)).toEqual({ '<RET>': FUND })
})
