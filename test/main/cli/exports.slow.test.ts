import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { analysisOf } from '@core/analyses/all'
import { PRODUCT } from '@core/product'
import { clipboardOf } from '@core/report/clipboard'
import { ACCENTS, analyses, CLAIM, csv, FORMULA, hash, MARKUP, NOTE } from '../../support/awkwardStudy'
import { dominance } from '../../support/cli'
import { converted, hasReaders, NO_READERS, rowStarting, tablesIn, textOfPdf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

let results, pair
beforeAll(() => {
  scratch.write('funds.csv', csv)
  const study = scratch.write('study.json', JSON.stringify({ data: [{ file: 'funds.csv' }], analyses }))
  const outs = ['pdf', 'docx'].flatMap((format) => ['--out', scratch.path(`report.${format}`)])
  ;({ results } = JSON.parse(dominance('run', study, '--json', ...outs).stdout))
  pair = results[0].pairs.find(({ a, b }) => a === FORMULA && b === ACCENTS)
}, 120_000)

function expectWholeReport(text) {
  const flowing = text.replace(/\s+/g, ' ')
  expect(flowing).toContain(`${CLAIM} ${pair.statistic.toPrecision(4)} ${pair.pValue.toFixed(4)}`)
  expect(flowing).toContain(`constructor ${(100 * results[1].weights.constructor).toFixed(1)}%`)
  expect(flowing).toContain('Analysis 1 2000-01 to 2009-12 119 1 None 4242')
  expect(flowing).toContain(NOTE.replace('\u0007', ''))
  const order = [
    'Stochastic dominance report',
    'Ranking by worth',
    'On these rows',
    'seed 4242',
    'Who prefers which',
    'The two curves',
    'Tests of each claim',
    `Computed by ${PRODUCT.name} ${PRODUCT.version}`,
    'Linton, O.',
    hash,
  ]
  const places = order.map((words) => flowing.indexOf(words))
  expect(places).not.toContain(-1)
  expect(places).toEqual(places.toSorted((one, other) => one - other))
}

describe.skipIf(!hasReaders)(`in outside readers${hasReaders ? '' : `. ${NO_READERS}`}`, () => {
  test('the PDF opens with its verdicts, and holds the numbers, the provenance and the names as typed', () => {
    const text = textOfPdf(scratch.path('report.pdf'))
    expectWholeReport(text)
    expect(text, 'the text of a chart').toContain('Mean shortfall below the return')
    expect(text.split('\f')[0]).not.toContain('Tests of each claim')
  })

  test('so does the Word file, with true tables and a picture for each chart', () => {
    const flat = converted(scratch.path('report.docx'), 'fodt')
    expectWholeReport(textOfPdf(converted(scratch.path('report.docx'), 'pdf')))
    const tables = tablesIn(flat)
    expect(tables.map((table) => rowStarting(table, CLAIM)?.[1].shown)).toContain(
      pair.statistic.toPrecision(4),
    )
    const charts = results.flatMap((result) => {
      const { blocks, briefingCharts = [] } = analysisOf(result.kind).present(result)
      return [...new Set([...briefingCharts, ...blocks.flatMap((block) => block.charts ?? [])])]
    })
    expect(tables.reduce((count, { pictures }) => count + pictures, 0)).toBe(charts.length)
  })

  test('a copied table is read by a spreadsheet as numbers with every digit, and as text where it was text', () => {
    const rows = [
      [FORMULA, { value: -1234.56789, format: 'statistic' }, { value: 0.00002, format: 'pValue' }],
      ['1-2', { value: 0.123456, format: 'share' }, { value: null, format: 'count' }],
      ['007', MARKUP, ACCENTS],
    ]
    const page = scratch.write('copied.html', clipboardOf([{ columns: ['Name', 'A', 'B'], rows }]).html)
    const [sheet] = tablesIn(converted(page, 'fods', '--infilter=calc_HTML_WebQuery'))
    expect(
      sheet.rows.slice(1, 4).map((row) => row.slice(0, 3).map(({ value, shown }) => value ?? shown)),
    ).toEqual([
      [FORMULA, -1234.56789, 0.00002],
      ['1-2', 0.123456, ''],
      ['007', MARKUP, ACCENTS],
    ])
  })
})
