import type { BulkForm, BulkTable } from '../../../document/model'
import { resolutionOf } from '../../common/pValues'
import { CRITICAL_COLUMNS } from '../../common/testCharts'
import { testOf } from '../findings/pairVerdict'
import { decidingPValue } from '../pairTests/adjust'
import type { DominanceResult, PairTest } from '../result'
import { markOf, type Mark } from './matrix'
import { rankedNames } from './ranking'
import { testsNote } from './tests'

const VERDICTS: Record<Mark, string> = {
  better: 'First shown better',
  ahead: 'First ahead, not shown',
  someRow: 'Some prefer the first',
  depends: 'Some prefer each',
  unseparated: 'Not separated',
  someColumn: 'Some prefer the second',
  behind: 'Second ahead, not shown',
  worse: 'Second shown better',
}

const MARKS = Object.keys(VERDICTS)

/** `first` and `second` are positions among the series. */
interface Claim {
  first: number
  second: number
  test: PairTest
  reverse: PairTest
}

/** All that the whole matrix and the whole table of tests would hold, in the order of the ranking. */
export function everyPairTable(result: DominanceResult): BulkTable {
  const { pairs, series, adjustment, resampling } = result
  const column = (heading: string, form: BulkForm, valueOf: (claim: Claim) => number | null) => ({
    column: { heading, ...form, values: new Float64Array(pairs.length) },
    valueOf,
  })
  const statistic: BulkForm = { format: 'statistic' }
  const pValue: BulkForm = { format: 'pValue', resolution: resolutionOf(result) }
  const columns = [
    column('First', { words: series }, ({ first }) => first),
    column('Second', { words: series }, ({ second }) => second),
    column('Verdict on the pair', { words: Object.values(VERDICTS) }, ({ test, reverse }) =>
      MARKS.indexOf(markOf(test, reverse)),
    ),
    column('Statistic', statistic, ({ test }) => test.statistic),
    column('p', pValue, ({ test }) => test.pValue),
    ...(resampling.method === 'subsample'
      ? []
      : [column('Error of p', statistic, ({ test }) => test.pValueStandardError)]),
    column('Adjusted p', pValue, ({ test }) => decidingPValue(test, adjustment)),
    ...CRITICAL_COLUMNS.map((heading, at) =>
      column(heading, statistic, ({ test }) => test.criticalValues[at].value),
    ),
    column('Rejected', { words: ['No', 'Yes'] }, ({ test }) => Number(test.rejected)),
  ]
  const order = rankedNames(result).map((name) => series.indexOf(name))
  let row = 0
  for (const first of order) {
    for (const second of order) {
      if (first === second) continue
      const claim = {
        first,
        second,
        test: testOf(pairs, series, first, second),
        reverse: testOf(pairs, series, second, first),
      }
      for (const one of columns) one.column.values[row] = one.valueOf(claim) ?? NaN
      row++
    }
  }
  return {
    title: 'Every pair',
    note: `Each row tests the claim that the first series dominates the second. ${testsNote(result)}`,
    columns: columns.map((one) => one.column),
  }
}
