import type { Gauge } from '../dominance/course'
import { orderOf } from '../dominance/criteria'
import { extentOf, type Market } from './market'

/**
 * A criterion, or one side of it, as the highest of sign·[D(z) − D(anchor)] for z from `low` to `high`. D is the
 * benchmark's curve of the order less a portfolio's, and it is 0 at an anchor of −∞.
 */
export interface Stretch {
  order: number
  sign: 1 | -1
  anchor: number
  low: number
  high: number
}

export const wholeStretch = (order: number): Stretch => ({
  order,
  sign: 1,
  anchor: -Infinity,
  low: -Infinity,
  high: Infinity,
})

export const isEmpty = ({ low, high }: Stretch): boolean => low > high

/** From order 3, z runs over the returns of the benchmark and of every asset, the same for each portfolio. */
export function gaugeOver(market: Market, gauge: Gauge): Gauge {
  if (orderOf(gauge.criterion) < 3) return gauge
  const [lowest, top] = extentOf(market)
  return { ...gauge, low: Math.max(lowest, gauge.low ?? -Infinity), top }
}

/** The loss side and the gain side, or the one stretch of a criterion that has no sides. */
export function stretchesOf(gauge: Gauge): Stretch[] {
  const { criterion, referencePoint = 0, low = -Infinity, top = Infinity } = gauge
  const whole = { ...wholeStretch(orderOf(criterion)), low, high: Math.min(top, gauge.high ?? Infinity) }
  const loss = { ...whole, high: Math.min(whole.high, referencePoint) }
  const gain = { ...whole, low: Math.max(low, referencePoint) }
  if (criterion === 'markowitz') return [loss, { ...gain, sign: -1, anchor: Infinity }]
  if (criterion !== 'prospect') return [whole]
  return [
    { ...loss, sign: -1, anchor: referencePoint },
    { ...gain, anchor: referencePoint },
  ]
}

/** The highest value on a stretch, as a sum over rows, and where it lies. It may be negative. */
export interface Peak {
  gap: number
  threshold: number
}
