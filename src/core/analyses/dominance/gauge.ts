import { onMask } from '../../data/distress'
import type { Gauge } from '../../dominance/course'

import { InputError } from '../../errors'
import { extent } from '../../numeric'
import type { Contest } from './contest'
import type { DominanceOptions } from './options'

/** `cap` is the distress threshold, where z may not pass it. */
export function gaugeOf({ criterion, referencePoint, range }: DominanceOptions, cap = Infinity): Gauge {
  const [low, high] = [range?.[0] ?? -Infinity, range?.[1] ?? Infinity]
  if (low > high) throw new InputError(`The range starts at ${low}, above its end at ${high}. Swap them.`)
  if (low > cap) {
    throw new InputError(
      `The range starts at ${low}, above the distress threshold of ${cap}, so no return is left to test. Start it lower.`,
    )
  }
  const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined)
  return { criterion, referencePoint, low: finite(low), high: finite(Math.min(high, cap)) }
}

export function checkRangeHoldsReturns({ contenders, masks, gauge }: Contest): void {
  const [lowest, highest] = extent(
    contenders.flatMap(({ values, timeline }) => extent(onMask(values, masks[timeline]))),
  )
  if ((gauge.low ?? -Infinity) <= highest && (gauge.high ?? Infinity) >= lowest) return
  throw new InputError(
    `The compared values run from ${lowest.toFixed(2)} to ${highest.toFixed(2)}, all outside the returns under test. Widen the range (range), or raise the distress threshold.`,
  )
}
