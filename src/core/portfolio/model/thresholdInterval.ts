import { orderOf, USUAL_REFERENCE_POINT } from '../../dominance/criteria'
import type { CriterionRange } from '../../dominance/evaluationPoints'
import { extentOf, type Market } from './market'

/**
 * A criterion, or one side of it, written as the maximum of sign·[D(z) − D(anchor)] over z from `low` to `high`. D is
 * the benchmark's integrated distribution function of that order less a portfolio's. D(−∞) = 0, so ordinary dominance
 * has an anchor of −∞. The prospect and Markowitz sides follow Arvanitis and Topaloglou (2015, section 2).
 */
export interface ThresholdInterval {
  order: number
  sign: 1 | -1
  anchor: number
  low: number
  high: number
}

export const wholeInterval = (order: number): ThresholdInterval => ({
  order,
  sign: 1,
  anchor: -Infinity,
  low: -Infinity,
  high: Infinity,
})

export const isEmpty = ({ low, high }: ThresholdInterval): boolean => low > high

/** From order 3, z runs over the returns of the benchmark and of every asset, the same for each portfolio. */
export function criterionRangeOver(market: Market, criterionRange: CriterionRange): CriterionRange {
  if (orderOf(criterionRange.criterion) < 3) return criterionRange
  const [lowest, top] = extentOf(market)
  return { ...criterionRange, low: Math.max(lowest, criterionRange.low ?? -Infinity), top }
}

/** The loss side and the gain side of a behavioural criterion, or the single interval of any other. */
export function intervalsOf(criterionRange: CriterionRange): ThresholdInterval[] {
  const {
    criterion,
    referencePoint = USUAL_REFERENCE_POINT,
    low = -Infinity,
    top = Infinity,
  } = criterionRange
  const whole = {
    ...wholeInterval(orderOf(criterion)),
    low,
    high: Math.min(top, criterionRange.high ?? Infinity),
  }
  const loss = { ...whole, high: Math.min(whole.high, referencePoint) }
  const gain = { ...whole, low: Math.max(low, referencePoint) }
  if (criterion === 'markowitz') return [loss, { ...gain, sign: -1, anchor: Infinity }]
  if (criterion !== 'prospect') return [whole]
  return [
    { ...loss, sign: -1, anchor: referencePoint },
    { ...gain, anchor: referencePoint },
  ]
}

/** The maximum on an interval, as a sum over rows, and the z that attains it. It may be negative. */
export interface Peak {
  gap: number
  threshold: number
}
