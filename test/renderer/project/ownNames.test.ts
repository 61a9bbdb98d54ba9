import { expect, test } from 'vitest'
import { underOwnNames } from '../../../src/renderer/project/ownNames'

const entryOf = (columns, table = 0) => ({ file: 'book.xlsx', sheet: 'Returns', table, columns })
const studyOf = (a, b) => ({
  data: [entryOf({ A: a, B: b })],
  mixes: [{ name: 'M', weights: { [a]: 0.6, [b]: 0.4 } }],
  analyses: [{ kind: 'describe', series: ['M', a, { name: 'N', weights: { [a]: 1 } }], riskFree: b }],
})
const written = studyOf('A', 'B')

test('a workbook’s study takes the names of the app, even two that have changed places', () => {
  expect(underOwnNames(written.data, [entryOf({ A: 'B', B: 'A' })])(written)).toEqual(studyOf('B', 'A'))
})

test('the names in another table of the sheet are not its own', () => {
  expect(underOwnNames(written.data, [entryOf({ A: 'Other' }, 1)])(written)).toEqual(written)
})
