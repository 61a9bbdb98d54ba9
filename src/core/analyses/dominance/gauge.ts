import { onMask } from '../../data/distress'
import { extent } from '../../numeric'
import { checkRangeMeets } from '../common/gauge'
import type { Contest } from './contest'

export { gaugeOf } from '../common/gauge'

export function checkRangeHoldsReturns({ contenders, masks, gauge }: Contest): void {
  const returns = extent(
    contenders.flatMap(({ values, timeline }) => extent(onMask(values, masks[timeline]))),
  )
  checkRangeMeets(returns, gauge, ', or raise the distress threshold')
}
