import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkedSeries } from '@core/data/checks/checkedSeries'
import { splitsIn } from '@core/data/checks/splits'
import { range } from '@core/numeric'
import { read, sampleOfFiles } from '../../../support/data'
import { hasShared, shared } from '../../../support/shared'

const bytesOf = (name) => readFileSync(shared(`data/analyst/${name}`))

/** The start of 1993, before which the Datastream file's columns are out of place. */
const AFTER_THE_BREAK = 8400

/** Of splits put at every `step`-th row of each series in turn, the share that is found with its true ratio. */
function shareFound(table, columns, ratio, step) {
  const found = columns.flatMap((column) => {
    const { returns, ...series } = checkedSeries({ ...column, isAdjusted: false }, table)
    const rows = range(returns.length).filter(
      (row) => row % step === 0 && table.days[row] > AFTER_THE_BREAK && !Number.isNaN(returns[row]),
    )
    return rows.map((row) => {
      const split = returns.slice()
      split[row] = (100 + returns[row]) / ratio - 100
      return splitsIn({ ...series, returns: split }, []).some(
        ({ from, correction }) => from === table.days[row] && correction.ratio === ratio,
      )
    })
  })
  return Math.round((100 * found.filter(Boolean).length) / found.length)
}

describe.skipIf(!hasShared)('the data check on real files', () => {
  test('finds the shares of made-up splits that docs/data.md gives', async () => {
    const days = await Promise.all(
      ['BAC', 'GE', 'MSFT', 'VZ'].map((name) => read(bytesOf(`yahoo_${name}.csv`))),
    )
    const [months] = (await read(bytesOf('datastream_SP500_members.xlsx'))).tables
    const byRatio = [1.5, 2, 4, 10].map((ratio) => [
      ...days.map(({ tables: [table] }) =>
        shareFound(
          table,
          table.columns.filter(({ name }) => name === 'Adj Close'),
          ratio,
          10,
        ),
      ),
      shareFound(months, months.columns, ratio, 20),
    ])
    expect(byRatio).toEqual([
      [87, 86, 90, 94, 0],
      [96, 98, 99, 98, 51],
      [97, 98, 99, 98, 76],
      [98, 97, 99, 98, 88],
    ])
  })

  test('does not take Treasury bills beside shares for a wrong unit', async () => {
    const { warnings } = await sampleOfFiles([bytesOf('course_multi_asset_etf_data.xlsx')], { source: 0 })
    expect(warnings).toEqual([])
  })
})
