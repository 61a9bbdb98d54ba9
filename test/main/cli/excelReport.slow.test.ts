import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ACCENTS, analyses, CLAIM, columns, csv, FORMULA, hash, NOTE } from '../../support/awkwardStudy'
import { dominance } from '../../support/cli'
import { AWKWARD_NAMES } from '../../support/data'
import { converted, hasReaders, NO_READERS, rowStarting, tablesIn, textOfPdf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

let results, pair
beforeAll(() => {
  scratch.write('funds.csv', csv)
  const study = scratch.write(
    'study.json',
    JSON.stringify({
      report: { title: '2026 =A1 & <b>', author: 'Ana' },
      data: [{ file: 'funds.csv' }],
      analyses,
    }),
  )
  const outs = ['report.xlsx', 'kept.dominance'].flatMap((name) => ['--out', scratch.path(name)])
  ;({ results } = JSON.parse(dominance('run', study, '--json', ...outs).stdout))
  dominance('run', scratch.path('kept.dominance'), '--brief', '--out', scratch.path('brief.xlsx'))
  pair = results[0].pairs.find(({ a, b }) => a === FORMULA && b === ACCENTS)
}, 120_000)

describe.skipIf(!hasReaders)(`in outside readers${hasReaders ? '' : `. ${NO_READERS}`}`, () => {
  test('the workbook holds true numbers in formats, charts with their data, and no formula', () => {
    const sheets = tablesIn(converted(scratch.path('report.xlsx'), 'fods'))
    const [summary, comparison, portfolio, appendix, , provenance, returns, chartData] = sheets
    expect(sheets.map(({ name }) => name)).toEqual([
      'Summary',
      '1. Which is better =1+1, <b>x<',
      "2. =SUM(A1) a b's a title too",
      'Appendix 1 Which is better',
      "Appendix 2 =SUM(A1) a b's a",
      'Data',
      'Returns 1 funds',
      'Chart data',
    ])
    expect(rowStarting(appendix, CLAIM).slice(1, 3)).toMatchObject([
      { value: expect.closeTo(pair.statistic, 12), shown: pair.statistic.toPrecision(4) },
      { value: expect.closeTo(pair.pValue, 12), shown: pair.pValue.toFixed(4) },
    ])
    const [{ name: first, certaintyEquivalent }] = results[0].ranking
    for (const sheet of [summary, comparison]) {
      expect(rowStarting(sheet, first)[1]).toMatchObject({
        value: expect.closeTo(certaintyEquivalent / 100, 12),
        shown: `${certaintyEquivalent.toFixed(1)}%`,
      })
    }
    const weight = results[1].weights.constructor
    expect(rowStarting(portfolio, 'constructor')[1]).toMatchObject({
      value: expect.closeTo(weight, 12),
      shown: `${(100 * weight).toFixed(1)}%`,
    })
    expect(comparison.pictures + appendix.pictures).toBeGreaterThanOrEqual(4)
    expect(rowStarting(comparison, NOTE.replace('\u0007', ''))).toBeDefined()

    const top = chartData.rows.findLastIndex(([first]) => first?.shown === 'Return (%)')
    const [z, shortfall] = chartData.rows[top + 60].map(({ value }) => value)
    const used = columns[FORMULA].filter((_, row) => row !== 5)
    expect(chartData.rows[top][1].shown).toBe(FORMULA)
    expect(shortfall).toBeCloseTo(used.reduce((total, value) => total + Math.max(0, z - value), 0) / 119, 5)

    expect(provenance.rows.flat().map(({ shown }) => shown)).toContain(hash)
    expect(returns.rows[1].slice(1, 4).map(({ shown }) => shown)).toEqual(AWKWARD_NAMES)
    expect(returns.rows[7].slice(0, 3)).toMatchObject([
      { shown: '2000-06' },
      { value: expect.closeTo(columns[FORMULA][5], 12) },
      { shown: '' },
    ])
    expect(sheets.flatMap(({ rows }) => rows.flat()).filter(({ isFormula }) => isFormula)).toEqual([])
  })

  test('a briefing prints as its summary and one page for each analysis, with the names as typed in its charts', () => {
    const pages = textOfPdf(converted(scratch.path('brief.xlsx'), 'pdf'))
      .split('\f')
      .slice(0, -1)
    expect(pages).toHaveLength(3)
    expect(pages[0]).toMatch(/^\s*2026 =A1 & <b>\s+Ana · /)
    pages.forEach((page, at) => expect(page).toMatch(new RegExp(`2026 =A1 & <b> · .*Page ${at + 1} of 3`)))
    const [, chart, footnote] = pages[1].split(/The ranking, and how sure it is|Data: funds.csv/)
    for (const name of AWKWARD_NAMES) expect(chart).toContain(name)
    expect(footnote).toMatch(/seed\s+4242/)
  })
})
