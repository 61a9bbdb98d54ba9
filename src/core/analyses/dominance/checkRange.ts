import { onMask } from '../../data/distress'
import { isIntegral } from '../../dominance/distances'
import { InputError } from '../../errors'
import { extent } from '../../numeric'
import { checkRangeMeets } from '../common/criterionOptions'
import type { PairwiseProblem } from './pairTests/problem'

export { criterionRangeOf } from '../common/criterionOptions'

export function checkRangeHoldsReturns({
  comparedSeries,
  masks,
  criterionRange,
  distance,
}: PairwiseProblem): void {
  const returns = extent(
    comparedSeries.flatMap(({ values, timeline }) => extent(onMask(values, masks[timeline]))),
  )
  checkRangeMeets(returns, criterionRange, ', or raise the distress threshold')
  const { low = -Infinity, high = Infinity } = criterionRange
  if (isIntegral(distance) && Math.min(high, returns[1]) <= Math.max(low, returns[0])) {
    throw new InputError(
      'The returns under test come down to a single value, over which a gap has no area. Widen the range of returns (range), or set the distance between the curves (distance) to supremum.',
    )
  }
}
