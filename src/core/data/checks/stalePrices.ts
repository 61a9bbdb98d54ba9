// Finds runs of zero returns, with which vendors fill the time before a launch, during a suspension and after
// a delisting. A run is reported if it is long enough for its frequency and unlikely to be chance, given how
// often the series is unchanged elsewhere. Prices of zero or less are found here too.
import { formatDay, type Frequency } from '../../import/model/calendar'
import { isAutocorrelated } from '../../import/units/persistence'
import { indicesWhere, present } from '../../numeric'
import { countOf, listOf } from '../../text'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

const FEWEST_BEFORE_LAUNCH = 3
const FEWEST_FROZEN: Partial<Record<Frequency, number>> = { daily: 10, weekly: 5 }
const FEWEST_FROZEN_OTHERWISE = 4
/** A run is reported only if its probability is at most this, treating unchanged rows as independent. */
const BY_CHANCE = 0.001

/** A series that is unchanged on a larger share of its other rows is just coarsely rounded, like a penny share. */
const COARSE_SHARE = 0.4

export function staleRunsIn({ column, returns, timeline }: CheckedSeries): Suspicion[] {
  if (!returns.includes(0)) return []
  const rows = indicesWhere(returns.length, (row) => !Number.isNaN(returns[row]))
  const runs: { start: number; length: number }[] = []
  rows.forEach((row, at) => {
    if (returns[row] !== 0) return
    if (at > 0 && returns[rows[at - 1]] === 0) runs[runs.length - 1].length++
    else runs.push({ start: at, length: 1 })
  })
  const fewest = FEWEST_FROZEN[timeline.frequency] ?? FEWEST_FROZEN_OTHERWISE
  const isLong = ({ start, length }: (typeof runs)[number]): boolean =>
    length >= (start === 0 ? FEWEST_BEFORE_LAUNCH : fewest)
  const long = runs.filter(isLong)
  if (long.length === 0) return []
  const moves = present(returns).filter((value) => value !== 0)
  // Cash can really earn nothing for years. It is recognised by its autocorrelated returns.
  if (moves.length < 2 || isAutocorrelated(moves)) return []
  const unchanged = runs.filter((run) => !isLong(run)).reduce((count, { length }) => count + length, 0)
  const share = unchanged / (unchanged + moves.length)
  if (share > COARSE_SHARE) return []

  return long.flatMap(({ start, length }): Suspicion[] => {
    if ((start === 0 ? 1 : rows.length) * share ** length > BY_CHANCE) return []
    const [first, last] = [rows[start], rows[start + length - 1]]
    const dateOf = (row: number): string => formatDay(timeline.days[row], timeline)
    const span = `from ${dateOf(first)} to ${dateOf(last)} (${countOf(length, 'row')})`
    const isPrice = column.unit === 'price'
    // The last price of an opening run is the launch price, so it is kept.
    const missing = isPrice && start === 0 ? [0, last - 1] : [first, last]
    return [
      {
        kind: start === 0 ? 'beforeLaunch' : 'frozen',
        from: timeline.days[first],
        to: timeline.days[last],
        finding: `${isPrice ? 'keeps one price' : 'has returns of exactly zero'} ${span}`,
        correction: {
          action: 'missing',
          column: column.name,
          from: dateOf(missing[0]),
          to: dateOf(missing[1]),
        },
      },
    ]
  })
}

/** Gives one suspicion that lists all the series' prices of zero or less. */
export function nonPositivePricesIn({ column, timeline }: CheckedSeries): Suspicion[] {
  const { numbers, unit } = column
  const rows = unit === 'price' ? indicesWhere(numbers.length, (row) => numbers[row] <= 0) : []
  if (rows.length === 0) return []
  const cells: string[] = []
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    while (rows[end + 1] === rows[end] + 1 && numbers[rows[end + 1]] === numbers[rows[start]]) end++
    const [from, to] = [rows[start], rows[end]].map((row) => formatDay(timeline.days[row], timeline))
    cells.push(`${numbers[rows[start]]} ${start === end ? `at ${from}` : `from ${from} to ${to}`}`)
  }
  return [
    {
      kind: 'nonPositive',
      from: timeline.days[rows[0]],
      to: timeline.days[rows[rows.length - 1]],
      finding: `is read as prices, but is ${listOf(cells, 12)}`,
      correction: { action: 'positiveOnly', column: column.name },
    },
  ]
}
