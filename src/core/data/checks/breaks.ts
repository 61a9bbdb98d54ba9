// Finds rows at which columns seem to change places, as when two downloads are pasted under one set of
// headings. On such a row some prices halve while others double, which no market move does.
import { formatDay } from '../../import/model/calendar'
import { countOf } from '../../text'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

const HALVED = -50
const DOUBLED = 100
/** The least number and share of the series that must halve, and likewise double, on one row. */
const FEWEST = { count: 2, share: 0.05 }

export function breaksIn(table: readonly CheckedSeries[]): Suspicion[] {
  const prices = table.filter(({ column }) => column.unit === 'price')
  if (prices.length < 2 * FEWEST.count || prices[0].timeline.frequency === 'annual') return []
  const { timeline } = prices[0]
  const [known, halved, doubled] = [0, 1, 2].map(() => new Int32Array(timeline.days.length))
  for (const { returns } of prices) {
    returns.forEach((value, row) => {
      if (!Number.isNaN(value)) known[row]++
      if (value < HALVED) halved[row]++
      else if (value > DOUBLED) doubled[row]++
    })
  }
  return Array.from(timeline.days).flatMap((day, row): Suspicion[] => {
    if (Math.min(halved[row], doubled[row]) < Math.max(FEWEST.count, FEWEST.share * known[row])) return []
    const date = formatDay(day, timeline)
    return [
      {
        kind: 'break',
        from: timeline.days[0],
        to: day,
        finding: `has a break on ${date}: ${countOf(halved[row], 'price')} more than halve and ${doubled[row]} more than double`,
        correction: { action: 'startAt', date },
      },
    ]
  })
}
