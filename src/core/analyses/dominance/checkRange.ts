import { onMask } from '../../data/distress'
import { extent } from '../../numeric'
import { checkRangeMeets } from '../common/criterionOptions'
import type { PairwiseProblem } from './pairTests/problem'

export { criterionRangeOf } from '../common/criterionOptions'

export function checkRangeHoldsReturns({ comparedSeries, masks, criterionRange }: PairwiseProblem): void {
  const returns = extent(
    comparedSeries.flatMap(({ values, timeline }) => extent(onMask(values, masks[timeline]))),
  )
  checkRangeMeets(returns, criterionRange, ', or raise the distress threshold')
}
