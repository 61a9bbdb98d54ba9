import { formatDay, gapsBetween, type Frequency } from '../../import/calendar'
import { countOf } from '../../text'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/** The most days in a period that is cut short. Holidays at the end of a whole one take off fewer. */
const SHORT_PERIODS: Partial<Record<Frequency, [days: number, period: string]>> = {
  weekly: [5, 'week'],
  monthly: [25, 'month'],
  quarterly: [83, 'quarter'],
  annual: [350, 'year'],
}

/** A last row that is dated before its period's end, and a first price that is dated after its period's start. */
export function partPeriodsIn({ column, timeline, returns }: CheckedSeries): Suspicion[] {
  const { days, frequency, precision } = timeline
  const [longest, period] = SHORT_PERIODS[frequency] ?? []
  if (longest === undefined || precision !== 'day' || days.length < 6) return []
  const gaps = gapsBetween(days)
  const ends = [
    {
      gap: gaps.length - 1,
      row: days.length - 1,
      beside: gaps.subarray(-5, -1),
      words: ['ends', 'after the row before'],
    },
    { gap: 0, row: 0, beside: gaps.subarray(1, 5), words: ['starts', 'before the next row'] },
  ].slice(0, column.unit === 'price' ? 2 : 1)
  return ends.flatMap(({ gap, row, beside, words }): Suspicion[] => {
    const isRegular = beside.every((other) => other > longest)
    if (gaps[gap] > longest || !isRegular || Number.isNaN(returns[gap + 1])) return []
    const date = formatDay(days[row], timeline)
    return [
      {
        kind: 'partPeriod',
        from: days[gap + 1],
        to: days[gap + 1],
        finding: `${words[0]} with part of a ${period}: ${date} is only ${countOf(gaps[gap], 'day')} ${words[1]}`,
        correction: { action: 'leaveOut', date },
      },
    ]
  })
}
