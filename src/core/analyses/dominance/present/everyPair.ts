import type { BulkColumn, BulkTable, NumberFormat } from '../../../document/model'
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

/** All that the whole matrix and the whole table of tests would hold, in the order of the ranking. */
export function everyPairTable(result: DominanceResult): BulkTable {
  const { pairs, series, adjustment, resampling } = result
  const order = rankedNames(result).map((name) => series.indexOf(name))
  const marks = Object.keys(VERDICTS)
  const [firsts, seconds, verdicts] = [0, 1, 2].map(() => new Float64Array(pairs.length))
  const tests: PairTest[] = []
  for (const a of order) {
    for (const b of order.filter((other) => other !== a)) {
      const test = testOf(pairs, series, a, b)
      firsts[tests.length] = a
      seconds[tests.length] = b
      verdicts[tests.length] = marks.indexOf(markOf(test, testOf(pairs, series, b, a)))
      tests.push(test)
    }
  }
  const valuesOf = (valueOf: (test: PairTest) => number | null): Float64Array =>
    new Float64Array(tests.length).map((_, row) => valueOf(tests[row]) ?? NaN)
  const numbers = (
    heading: string,
    format: NumberFormat,
    valueOf: (test: PairTest) => number | null,
  ): BulkColumn => ({ heading, format, resolution: resolutionOf(result), values: valuesOf(valueOf) })
  return {
    title: 'Every pair',
    note: `Each row tests the claim that the first series dominates the second. ${testsNote(result)}`,
    columns: [
      { heading: 'First', words: series, values: firsts },
      { heading: 'Second', words: series, values: seconds },
      { heading: 'Verdict on the pair', words: Object.values(VERDICTS), values: verdicts },
      numbers('Statistic', 'statistic', (test) => test.statistic),
      numbers('p', 'pValue', (test) => test.pValue),
      ...(resampling.method === 'subsample'
        ? []
        : [numbers('Error of p', 'statistic', (test) => test.pValueStandardError)]),
      numbers('Adjusted p', 'pValue', (test) => decidingPValue(test, adjustment)),
      ...CRITICAL_COLUMNS.map((heading, at) =>
        numbers(heading, 'statistic', (test) => test.criticalValues[at].value),
      ),
      { heading: 'Rejected', words: ['No', 'Yes'], values: valuesOf((test) => Number(test.rejected)) },
    ],
  }
}
