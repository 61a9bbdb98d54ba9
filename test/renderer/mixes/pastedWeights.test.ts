import { expect, test } from 'vitest'
import { pastedWeights } from '../../../src/renderer/mixes/pastedWeights'

const KNOWN = ['SPY', 'IEF', 'Small caps', '2030', 'Total market', 'constructor']
const pasted = (text) => pastedWeights(text, KNOWN)
const weightsOf = (text) => Object.fromEntries(pasted(text).weights)

test.each([
  ['percentages', 'SPY\t60%\r\nIEF\t40%\r\n'],
  ['bare percentages', 'SPY\t60\nIEF\t40'],
  ['fractions', 'SPY\t0.6\nIEF\t0.4'],
  ['decimal commas', 'SPY\t60,0 %\nIEF\t0,4'],
  ['two rows', 'SPY\tIEF\n60\t40'],
  ['weights before names', '60%\tSPY\n40%\tIEF'],
  ['a heading, a total and empty cells', 'Fund\t\tWeight\n\n spy \t\t60\nIEF\t\t40\nTotal\t\t100'],
  ['a name that comes twice', 'SPY\t30\nIEF\t40\nSPY\t30'],
])('%s are read', (_, text) => {
  expect(weightsOf(text)).toEqual({ SPY: 0.6, IEF: 0.4 })
  expect(pasted(text).problems).toEqual([])
})

test('short positions, and names that look like something else', () => {
  expect(weightsOf('2030\t130%\nTotal market\t(20%)\nconstructor\t-10%')).toEqual({
    2030: 1.3,
    'Total market': -0.2,
    constructor: -0.1,
  })
})

test('it says how it read what was in doubt', () => {
  expect(pasted('Fund\tShare\nSPY\t0.5\nSPY\t0.5\nSum\t1').remarks).toEqual([
    '“Fund, Share” is taken as a heading.',
    '“Sum, 1” is taken as the total.',
    'The numbers are read as fractions, so 0.6 is 60%.',
    '“SPY” comes again, and its weights are added.',
  ])
})

test('no row is left out without a word', () => {
  const { weights, problems } = pasted('SPY\t50\nSmal caps\t20\nIEF\tn/a\n\t5\nOil\t25')
  expect([...weights]).toEqual([['SPY', 0.5]])
  expect(problems).toEqual([
    '“Smal caps” (20) is left out, as it is not among the names below. Did you mean “Small caps”?',
    '“IEF” is left out, as “n/a” is not a number.',
    'The weight 5 is left out, as it has no name.',
    '“Oil” (25) is left out, as it is not among the names below.',
  ])
})

test.each(['', 'SPY', 'a\tb\tc\n1\t2\t3\n4\t5\t6'])('cells of another shape give the remedy (%#)', (text) => {
  expect(pasted(text)).toMatchObject({
    weights: new Map(),
    problems: [expect.stringContaining('copy just two columns')],
  })
})
