import { expect, test } from 'vitest'
import { labelled } from '@core/document/labels'
import { cell } from '@core/document/model'
import { sum } from '@core/numeric'
import { clipboardOf } from '@core/report/clipboard'
import { CONTENT_WIDTH } from '@core/report/paged/elements'
import { pagedMatrix, pagedTables } from '@core/report/paged/tables'

const counting = (length, of) => Array.from({ length }, (_, index) => of(index))

test('a table too wide for the page is split, and loses no column', () => {
  const columns = ['Name', ...counting(30, (index) => `C${index}`)]
  const parts = pagedTables({
    title: 'Wide',
    columns,
    rows: [['A'.repeat(200), ...counting(30, (index) => cell(1e6 + index, 'decimal'))]],
  })
  expect(parts.length).toBeGreaterThan(1)
  for (const { widths, head } of parts) {
    expect(sum(widths)).toBeLessThan(CONTENT_WIDTH + 1e-9)
    expect(head[0].text).toBe('Name')
  }
  expect(parts.flatMap(({ head }) => head.slice(1).map(({ text }) => text))).toEqual(columns.slice(1))
})

test('a matrix of 100 series keeps every verdict within the page', () => {
  const labels = counting(100, (index) => `Fund ${index}`)
  const cells = counting(100, (row) =>
    counting(100, (column) => (row === column ? null : { mark: 0, pValue: 1 })),
  )
  const parts = pagedMatrix({
    title: 'All',
    labels,
    cells,
    legend: [{ tone: 'better', symbol: '▲', text: 'Better' }],
    note: '',
  })
  expect(Math.max(...parts.map(({ widths }) => sum(widths)))).toBeLessThanOrEqual(CONTENT_WIDTH)
  expect(parts.flatMap(({ rows }) => rows.flat()).filter(({ text }) => text === '▲')).toHaveLength(9900)
})

test('a table too long for paper keeps the rows that matter, in their order, and says so', () => {
  const table = { title: 'Long', columns: ['N'], rows: counting(600, (index) => [cell(index, 'count')]) }
  const importance = { order: counting(600, (index) => 599 - index), words: 'the largest' }
  const [part] = pagedTables({ ...table, importance })
  expect(part.rows.map(([{ text }]) => Number(text))).toEqual(counting(40, (index) => 560 + index))
  expect(part.note).toContain('40 of 600 rows: the largest')
  expect(pagedTables(table)[0].rows, 'without an order of importance').toHaveLength(600)
})

test('as plain text a copied table has every digit, and no cell that a spreadsheet would run', () => {
  const rows = [
    ['=1+1', cell(-0.123456789, 'decimal')],
    ['a\t@b', cell(null, 'count')],
  ]
  expect(clipboardOf([{ columns: ['Łódź μ', '+x'], rows }]).text).toBe(
    "Łódź μ\t'+x\n'=1+1\t-0.123456789\na @b\t\n",
  )
})

test('a title keeps the question in sight, and a note follows the verdict', () => {
  const document = { title: 'Question', subtitle: 'Rows', blocks: [{ type: 'verdict' }, { type: 'heading' }] }
  expect(labelled(document, { title: ' ', note: '' })).toEqual(document)
  expect(labelled(document, { title: 'Mine', note: 'Why' })).toEqual({
    title: 'Mine',
    subtitle: 'Question · Rows',
    blocks: [{ type: 'verdict' }, { type: 'userNote', text: 'Why' }, { type: 'heading' }],
  })
})
