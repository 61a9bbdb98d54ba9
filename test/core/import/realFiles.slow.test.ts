import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { toSource } from '@core/data/source'
import { read, sourceOf } from '../../support/data'
import { workbookOf } from '../../support/files'
import { hasShared, shared } from '../../support/shared'

const files = hasShared
  ? Object.entries(JSON.parse(readFileSync(shared('data/expected.json'), 'utf8')).files)
  : []
const bytesOf = (name) => readFileSync(shared(`data/${name}`))
const linesOf = (name) => bytesOf(name).toString('latin1').split(/\r?\n/)
const contentOf = ({ tables }) =>
  tables.map(({ days, columns }) => [
    days.length,
    columns.map(({ name, unit, numbers }) => [name, unit, numbers.at(-1)]),
  ])

/** Every warning of the data check on any of their tables. docs/data.md says why each is deserved. */
const CHECKS = {
  'analyst/aqr_Betting_Against_Beta_Monthly.xlsx': [
    /^“ISR” falls by 80% on 1995-02-28/,
    /^“ISR” rises by 12,821% on 1995-02-28/,
  ],
  'analyst/bloomberg_eu_defense_prices.xlsx': [/^“MRO LN Equity” falls by 85% on 2016-01-29[^;]*$/],
  'analyst/crsp_long_daily.csv': [
    /2012-08-13, as after a 2-for-1.*2014-06-09, as after a 7-for-1.*2014-04-03, as after a 2-for-1[^;]*$/,
  ],
  'analyst/datastream_SP500_members.xlsx': [/has a break on 1992-08-09/, /^“BIOGEN.*; “BIOGEN[^;]*$/],
  'analyst/shiller_ie_data.xls': [/keeps one price from 1914-08 to 1914-11/, /may leave out the dividends/],
}

describe.skipIf(!hasShared)('real files', () => {
  test.each(files)('%s is read as its facts say', async (name, facts) => {
    const imported = await read(bytesOf(name))
    const { tables, defaultTable } = inspect(imported)
    const table = tables[defaultTable]
    expect(table).toMatchObject({
      rows: facts.n_rows,
      frequency: facts.frequency,
      firstDate: facts.first_date,
      lastDate: facts.last_date,
    })
    const [series, mean] =
      facts.first_series_mean === null
        ? [table.series.at(-1), facts.last_series_mean]
        : [table.series[0], facts.first_series_mean]
    expect(series.mean).toBeCloseTo(mean, 5)
    expect(facts.values.replace(/^NOT/, 'level')).toMatch(new RegExp(`^${series.values}`))
    expect(tables.flatMap(({ checks }) => checks.map(({ warning }) => warning))).toEqual(
      (CHECKS[name] ?? []).map((pattern) => expect.stringMatching(pattern)),
    )
    expect(toSource({ file: name }, imported, '').series[0].problem).toBeUndefined()
    if (facts.sections) expect(tables.map(({ rows }) => rows)).toEqual(facts.sections.map(({ rows }) => rows))
    // Its facts count the columns that hold only an error.
    if (name.includes('datastream')) return
    expect(table.series).toHaveLength(facts.n_series)
    expect(table.series.reduce((total, { missing }) => total + missing, 0)).toBe(facts.missing_cells)
  })

  const textFiles = files.map(([name]) => name).filter((name) => /^french\/.*\.(csv|txt)$/i.test(name))

  test.each(textFiles)('%s is read alike without its opening words', async (name) => {
    const lines = linesOf(name)
    const without = lines.slice(lines.findIndex((line) => /^[\s,]*$/.test(line)))
    expect(contentOf(await read(without.join('\n')))).toEqual(contentOf(await read(bytesOf(name))))
  })

  const asExcelDoes = (text) => (text.trim() === '' ? null : Number.isNaN(Number(text)) ? text : Number(text))

  test.each([
    ['6_Portfolios_2x3.CSV', 'split at commas', (line) => line.split(',').map(asExcelDoes)],
    ['6_Portfolios_2x3.CSV', 'not split', (line) => [line]],
    ['6_Portfolios_2x3.txt', 'not split', (line) => [line]],
    ['F-F_Momentum_Factor.CSV', 'split at commas', (line) => line.split(',').map(asExcelDoes)],
    ['6_Portfolios_2x3.txt', 'split at spaces', (line) => line.split(/ +/).map(asExcelDoes)],
    ['F-F_Momentum_Factor.TXT', 'not split', (line) => [line]],
    ['F-F_Research_Data_Factors.txt', 'split at spaces', (line) => line.split(/ +/).map(asExcelDoes)],
    [
      'F-F_Research_Data_Factors.txt',
      'cut at fixed widths',
      (line) => `  ${line}`.match(/.{1,8}/g).map(asExcelDoes),
    ],
  ])('%s is read alike as a workbook, %s', async (file, _, cellsOf) => {
    const name = `french/${file}`
    expect(contentOf(await read(workbookOf(linesOf(name).map(cellsOf))))).toEqual(
      contentOf(await read(bytesOf(name))),
    )
  })

  test('daily factors compound to the monthly ones that the library publishes', async () => {
    const [daily, monthly] = await Promise.all(
      ['_daily.CSV', '.CSV'].map((end) =>
        sourceOf(bytesOf(`french/F-F_Research_Data_Factors${end}`), { frequency: 'monthly' }),
      ),
    )
    const gaps = daily.series[0].returns
      .map((value, row) => Math.abs(value - monthly.series[0].returns[row]))
      .sort()
    expect(gaps).toHaveLength(1182)
    // The library rounds each day to 0.01, and rebalances its two files differently.
    expect(gaps[591]).toBeLessThan(0.05)
  })
})
