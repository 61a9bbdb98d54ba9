import { expect, test } from 'vitest'
import { documentFor, messageFor } from '@core/analyses/optionNames'

const COMPARISON = { analysis: { kind: 'dominance' } }

test.each([
  [
    'Raise the threshold (distress.threshold) to 2 or more.',
    'Raise the threshold (“Threshold u”) to 2 or more.',
    'Raise the threshold (“Distress threshold”) to 2 or more.',
  ],
  [
    'Leave them out (missing: dropSeries).',
    'Leave them out (“Missing values”: “Drop the series”).',
    'Leave them out (“Missing”: “Drop series”).',
  ],
  [
    'Choose at most the block size (blockSize) 5.',
    'Choose at most the block size 5.',
    'Choose at most the block size (“Block size”) 5.',
  ],
  [
    'Set the date order (dateOrder) to dmy or mdy.',
    'Set the date order to “Day first (31/01)” or “Month first (01/31)”.',
    'Set the date order (“Date order”) to “Day first” or “Month first”.',
  ],
  [
    'Remove contactSet, or change the method iid.',
    'Remove “Sharpen with the contact set”, or change the method “Independent bootstrap”.',
    'Remove “Contact set”, or change the method “Independent bootstrap”.',
  ],
  ['Read just those rows (range).', 'Read just those rows (“Range”).', 'Read just those rows (“Range”).'],
  [
    'Widen the range of returns (range).',
    'Widen the range of returns (“Returns from”, “Returns up to”).',
    'Widen the range of returns (“Lowest return”, “Highest return”).',
  ],
  [
    'The setting analysis.rolling.window must be at least 10.',
    'The setting “Window” must be at least 10.',
    'The setting “Window” must be at least 10.',
  ],
  [
    'The setting analysis.range[1] must be a number.',
    'The setting “Returns up to” must be a number.',
    'The setting “Highest return” must be a number.',
  ],
  [
    'Compare them on shared rows (paired).',
    'Compare them on shared rows (untick “Independent samples”).',
    'Compare them on shared rows (“Paired”).',
  ],
])('%s', (message, inApp, inWorkbook) => {
  expect(messageFor('app', COMPARISON, message)).toBe(inApp)
  expect(messageFor('workbook', COMPARISON, message)).toBe(inWorkbook)
})

test('a key goes by the label that it has in that kind of analysis', () => {
  const inApp = (kind) => messageFor('app', { analysis: { kind } }, 'Choose one (benchmark).')
  expect(inApp('efficiency')).toBe('Choose one (“Portfolio to test”).')
  expect(inApp('portfolio')).toBe('Choose one (“Benchmark”).')
})

test('a faulty value in a list, or for one asset, is placed', () => {
  const analysis = { kind: 'efficiency', assets: ['Fund (excess)'] }
  const inApp = (path) => messageFor('app', { analysis }, `The setting analysis.${path} must be a number.`)
  expect(inApp('constraints[1].min')).toBe('The setting “At least”, at number 2, must be a number.')
  expect(inApp('bounds.assets["Fund (excess)"].max')).toBe(
    'The setting “Give one asset its own limits”, at “Fund (excess)” “max”, must be a number.',
  )
  expect(inApp('unheard')).toBe('The setting analysis.unheard must be a number.')
})

test('a value that the analysis holds is still named by its label', () => {
  const subject = { analysis: { kind: 'dominance', missing: 'dropRows' } }
  expect(messageFor('app', subject, 'Instead (missing: dropRows).')).toBe(
    'Instead (“Missing values”: “Drop the row”).',
  )
})

test('the user’s names and ordinary brackets stay as they are', () => {
  const subject = {
    data: [{ file: 'riskFree (values).csv' }],
    analysis: { kind: 'efficiency', benchmark: 'Fund (excess)' },
  }
  const message = 'riskFree (values).csv: Fund (excess) and “Index (from, to)” beat iShares (by far).'
  expect(messageFor('app', subject, message)).toBe(message)
})

test('a result’s warnings are reworded, around the series that its tables name', () => {
  const blocks = [
    { type: 'notes', notes: ['Fund (excess) is short (from, to).'] },
    {
      type: 'table',
      title: 'Figures',
      columns: ['Series'],
      rows: [['Fund (excess)'], ['Intercept (alpha)']],
    },
  ]
  expect(documentFor('app', COMPARISON, { title: '', subtitle: '', blocks }).blocks).toEqual([
    { type: 'notes', notes: ['Fund (excess) is short (“From”, “To”).'] },
    blocks[1],
  ])
})
