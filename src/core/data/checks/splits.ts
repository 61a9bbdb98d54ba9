// A split divides a price by a round number in one step, on a day like any other. A crash has no round size, comes
// amid other large moves, and takes other series with it. docs/data.md has the rates at which the two are mistaken.
import { formatDay } from '../../import/model/calendar'
import { median } from '../../numeric'
import { formatCount } from '../../text'
import { splitInWords } from '../corrections/words'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/** New shares for an old one. Only the first is not also tried in reverse. */
const RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100, 200, 1000]
/** Where the period's own return blurs the ratio, one of these is the likelier. */
const COMMON_RATIOS = [2, 3, 4, 5, 10, 20, 100]
const SMALLEST_JUMP = Math.log(1.45)
/** No market moves so far, so such a neighbour says nothing of how calm the time was. */
const BEYOND_MARKETS = Math.log(8)
const NEIGHBOURS = { eachSide: 20, fewest: 8 }
/** Above this deviation, as in single shares by month, real moves reach the size of a split. */
const VOLATILE = 0.07
/** In deviations of the neighbouring returns: the least jump, the least clear one, and how far it may miss its ratio. */
const DEVIATIONS = { jump: 7, clearJump: 13, miss: 2.5, narrowMiss: 0.75 }
/** Prices are rounded. */
const LEAST_MISS = 0.005

const logOf = (percent: number): number => Math.log1p(percent / 100)

export function splitsIn(series: CheckedSeries, table: readonly CheckedSeries[]): Suspicion[] {
  const { returns, timeline, column } = series
  // Factors and published portfolios have no shares that could split, and a year's real move may be of any size.
  if (column.excess || (column.isAdjusted && column.unit !== 'price') || timeline.frequency === 'annual')
    return []
  const suspicions: Suspicion[] = []
  for (let row = 0; row < returns.length; row++) {
    if (!(Math.abs(returns[row]) > 30)) continue
    const jump = logOf(returns[row])
    const ratio =
      Math.abs(jump) >= SMALLEST_JUMP
        ? ratioOf(jump, deviationAround(returns, row), column.unit === 'price' && !column.isAdjusted)
        : undefined
    if (ratio === undefined || isShared(jump, row, table)) continue
    const day = timeline.days[row]
    const date = formatDay(day, timeline)
    const move = `${jump < 0 ? 'falls' : 'rises'} by ${formatCount(Math.round(Math.abs(returns[row])))}%`
    suspicions.push({
      kind: 'split',
      from: day,
      to: day,
      finding: `${move} on ${date}, as after ${splitInWords(ratio)}`,
      correction: { action: 'split', column: column.name, date, ratio },
    })
  }
  return suspicions
}

function deviationAround(returns: Float64Array, row: number): number {
  const moves = [
    ...returns.subarray(Math.max(0, row - NEIGHBOURS.eachSide), row),
    ...returns.subarray(row + 1, row + 1 + NEIGHBOURS.eachSide),
  ]
    .map(logOf)
    .filter((move) => Math.abs(move) < BEYOND_MARKETS)
  return moves.length < NEIGHBOURS.fewest ? NaN : Math.hypot(...moves) / Math.sqrt(moves.length)
}

function ratioOf(jump: number, deviation: number, isRawPrice: boolean): number | undefined {
  const size = Math.abs(jump)
  const missOf = (ratio: number): number => Math.abs(size - Math.log(ratio))
  const nearestOf = (ratios: number[]): number =>
    ratios.reduce((best, ratio) => (missOf(ratio) < missOf(best) ? ratio : best))
  const common = nearestOf(COMMON_RATIOS)
  const nearest = common > 2 && missOf(common) < 2 * deviation ? common : nearestOf(RATIOS)
  const isClear = size >= DEVIATIONS.clearJump * deviation
  // Takeovers double a price, and bad news takes off a third, far more often than splits do.
  // Returns and adjusted prices seldom hold a split at all.
  const needsClear = jump > 0 || nearest === RATIOS[0] || !isRawPrice
  if (!isClear && (needsClear || size < DEVIATIONS.jump * deviation)) return undefined
  if (nearest === RATIOS[0] && (jump > 0 || !isRawPrice)) return undefined
  const miss = !isClear && deviation > VOLATILE ? DEVIATIONS.narrowMiss : DEVIATIONS.miss
  if (!(missOf(nearest) <= LEAST_MISS + miss * deviation)) return undefined
  return jump < 0 ? nearest : 1 / nearest
}

/** Whether the typical series makes a good part of the move. If it makes all of it, they are quotes of one share. */
function isShared(jump: number, row: number, table: readonly CheckedSeries[]): boolean {
  const moves = table.map(({ returns }) => logOf(returns[row])).filter(Number.isFinite)
  const part = median(moves) / jump
  return moves.length >= 5 && part > 1 / 6 && part < 0.8
}
