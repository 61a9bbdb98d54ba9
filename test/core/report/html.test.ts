import { expect, test } from 'vitest'
import { formatNumber, formatP } from '@core/document/format'
import { buildReport, failedDocument } from '@core/report/buildReport'
import { writeHtml } from '@core/report/html'
import { analyse } from '../../support/analyse'
import { csvOf, normals, sourceOf } from '../../support/data'

const NAMES = ['<b>x</b>', 'Łódź μ & {a}']
const columns = Object.fromEntries(NAMES.map((name, index) => [name, normals(index, 80, 3 * index, 3)]))
const { document, result } = await analyse(columns, { kind: 'dominance', series: NAMES })
const sources = [await sourceOf(csvOf(columns), { file: '<i>.csv' })]
const page = writeHtml(
  buildReport([{ document }, { document: failedDocument(2, { kind: 'input', message: 'Too few rows.' }) }], {
    sources,
  }),
)

test('holds the numbers, six charts, the provenance and the analysis that failed', () => {
  expect(page).toContain(`<td class="number">${result.pairs[0].statistic.toPrecision(4)}</td>`)
  expect(page.match(/<svg/g)).toHaveLength(6)
  expect(page).toContain('2000-01 to 2006-08')
  expect(page).toContain('Too few rows.')
  expect(page).not.toMatch(/NaN|undefined/)
})

test('the details fold away, and the answer does not', () => {
  const open = page.replace(/<details[^]*?<\/details>/g, '')
  for (const title of [
    'Performance',
    'Who prefers which',
    'The growth of 100',
    'The difference of the curves',
  ])
    expect(open).toContain(title)
  for (const title of ['The two curves', 'Critical 5%', 'maximality', 'seed 1']) {
    expect(page).toContain(title)
    expect(open).not.toContain(title)
  }
})

test('loads and runs nothing', () => {
  expect(page).not.toMatch(/<(script|link|img|iframe)|\bsrc=|@import|(href="|url\()(?!#)/)
})

test('users’ text stays text, in the charts too', () => {
  expect(page).not.toMatch(/<[bi]>/)
  const chart = /<svg[^]*?<\/svg>/.exec(page)[0]
  expect(chart).toContain('&lt;b&gt;x&lt;/b&gt;')
  expect(chart).toContain('Łódź μ &amp; {a}')
})

test('users’ text stays text in the matrix, the diagram and the frontier', async () => {
  const many = { ...columns, '<i>{c}': normals(5, 80, -6, 3) }
  const outcomes = await Promise.all(
    ['dominance', 'describe'].map((kind) => analyse(many, { kind, series: { source: 0 } })),
  )
  const pages = outcomes.map((outcome) => writeHtml(buildReport([outcome])))
  expect(pages[0].match(/<td class="better"/g)).toHaveLength(2)
  expect(pages[0].match(/<td class="ahead"/g)).toHaveLength(1)
  for (const one of pages) {
    expect(one).not.toMatch(/<[bi]>/)
    const [chart] = /(?<=beat whom">|frontier">)<svg[^]*?<\/svg>/.exec(one)
    for (const name of ['&lt;b&gt;x&lt;/b&gt;', 'Łódź μ &amp; {a}', '&lt;i&gt;{c}'])
      expect(chart).toContain(name)
  }
})

test('formats numbers for reading', () => {
  expect([1.23456e15, -2e-11].map((value) => formatNumber(value, 'statistic'))).toEqual([
    '1.235E15',
    '−2.000E−11',
  ])
  expect([11.852667, 0.0425222, -1234.56, 0].map((value) => formatNumber(value, 'statistic'))).toEqual([
    '11.85',
    '0.04252',
    '−1,235',
    '0',
  ])
  expect([0.0504, 0.00002].map((pValue) => formatP(pValue))).toEqual(['p = 0.0504', 'p < 0.0001'])
})
