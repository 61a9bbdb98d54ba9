// Finds unadjusted share splits. A log return is suspected if it is close to the log of a round ratio, is at
// least 7 times the deviation of the 40 returns around it, and is not shared by the table's other series.
// Rises, 3-for-2 splits and jumps in returns or adjusted prices need 13 times. A crash usually fails these
// tests. docs/data.md gives the error rates.
import { formatDay } from '../../import/model/calendar'
import { median } from '../../numeric'
import { formatCount } from '../../text'
import { splitInWords } from '../corrections/words'
import type { CheckedSeries } from './checkedSeries'
import type { Suspicion } from './suspicion'

/** New shares for each old one. All but 1.5 are also tried as reverse splits. */
const RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100, 200, 1000]
/** These are preferred when the period's own return makes the exact ratio unclear. */
const COMMON_RATIOS = [2, 3, 4, 5, 10, 20, 100]
const SMALLEST_JUMP = Math.log(1.45)
/** A neighbouring move this large is a data error, and is left out of the deviation. */
const BEYOND_MARKETS = Math.log(8)
const NEIGHBOURS = { eachSide: 20, fewest: 8 }
/**
 * Above this deviation, as in monthly share prices, real moves can match a split, so the ratio must fit
 * closely.
 */
const VOLATILE = 0.07
/** In deviations of the neighbouring returns: the least size of a jump, and its greatest distance from a ratio. */
const DEVIATIONS = { jump: 7, clearJump: 13, miss: 2.5, narrowMiss: 0.75 }
/** The distance from a ratio that is always allowed, because prices are rounded. */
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

/**
 * Whether the whole market moved: the median series made between 1/6 and 0.8 of the jump. More than that
 * suggests that the columns are quotes of one share, such as its open and close.
 */
function isShared(jump: number, row: number, table: readonly CheckedSeries[]): boolean {
  const moves = table.map(({ returns }) => logOf(returns[row])).filter(Number.isFinite)
  const part = median(moves) / jump
  return moves.length >= 5 && part > 1 / 6 && part < 0.8
}
