import { orderOf } from '../../../dominance/criteria'
import { DISTANCE_WORDS, isIntegral, USUAL_DISTANCE } from '../../../dominance/distances'
import { sum } from '../../../numeric'
import { EXCESSIVE_DISTANCE_SIZES, type DistanceSize } from '../../../resampling/measured'
import type { PairJob } from '../pairTests/testPairs'
import type { PairTest } from '../result'

/** From this length on, every distance was measured to keep its level. */
const ENOUGH_ROWS = 500

/** Orders 4 and 5 are not in the tables, so they go by order 6. */
const measuredOrderOf = (order: number): number => (order > 3 ? 6 : order)

function sharpeningOf({ contactSet, numericalDelta }: PairJob): DistanceSize['sharpening'] {
  if (numericalDelta) return 'numericalDelta'
  return contactSet ? 'contactSet' : undefined
}

/**
 * Quotes the rate at the longest measured length that the sample reaches. The usual test gets the warning only when it
 * rejects something, and subsampling gets none, as the rates are the bootstrap's.
 */
export function falseAlarmWarnings(job: PairJob, pairs: readonly PairTest[]): string[] {
  const { distance = USUAL_DISTANCE, criterionRange, masks } = job.problem
  const [sharpening, order] = [sharpeningOf(job), measuredOrderOf(orderOf(criterionRange.criterion))]
  const sizes = EXCESSIVE_DISTANCE_SIZES.filter(
    (size) => size.distance === distance && size.sharpening === sharpening && size.order === order,
  )
  if (sizes.length === 0 || job.plan.method === 'subsample') return []
  const rows = Math.min(...masks.map(sum))
  const isUsual = !isIntegral(distance) && !job.numericalDelta
  if (rows >= ENOUGH_ROWS || (isUsual && !pairs.some(({ rejected }) => rejected))) return []
  const measured = sizes.findLast((size) => size.rows <= rows) ?? sizes[0]
  const [subject, remedy] =
    order === 1
      ? ['the numerical delta method', 'turn off numericalDelta']
      : [`the test by ${DISTANCE_WORDS[distance].name} at so high an order`, 'test at order 2 or 3']
  return [
    `On a sample this short, ${subject} raises too many false alarms if returns have calm and wild spells. On ${measured.rows} simulated rows of that kind, at order ${order}, it rejected a true claim in ${measured.rate.toFixed(1)}% of samples at the 5% level. Trust only a p-value well below the level, or ${remedy}.`,
  ]
}
