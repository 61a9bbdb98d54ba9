import type { Criterion } from '../../dominance/criteria'
import { curvesOf, violations } from '../../dominance/curves'
import { toStatistic, weightedGaps } from '../../dominance/pass'
import { pool, sortSeries, type Pooled, type SortedSeries } from '../../dominance/pooled'
import type { Contrasts } from '../../resampling/blockLength'
import type { Plan } from '../../resampling/plan'
import type { Slice } from '../../resampling/slices'
import { resampleWeights } from '../../resampling/weights'
import { defineTask } from '../../task'

export interface PairBatch extends Contrasts {
  criterion: Criterion
}

function poolPairs({ columns, pairs }: Contrasts): Pooled[] {
  const sorted: SortedSeries[] = []
  const sortedAt = (column: number): SortedSeries => (sorted[column] ??= sortSeries(columns[column]))
  return pairs.map(([a, b]) => pool(sortedAt(a), sortedAt(b)))
}

/** For each pair, forward and then backward. */
export const violationsTask = defineTask('dominance.violations', (batch: PairBatch) =>
  poolPairs(batch).flatMap((pooled) => violations(pooled, batch.criterion)),
)

/** For each pair, forward and then backward. All pairs see the same resamples. */
export const resampleTask = defineTask(
  'dominance.resample',
  (input: PairBatch & Slice & { plan: Plan; seed: number }) => {
    const { criterion, plan, seed, first, count } = input
    const pooledPairs = poolPairs(input)
    const statistics = pooledPairs.flatMap(() => [new Float64Array(count), new Float64Array(count)])
    const weights = new Float64Array(input.columns[0].length)
    for (let offset = 0; offset < count; offset++) {
      const rows = resampleWeights(plan, seed, first + offset, weights)
      pooledPairs.forEach((pooled, pair) => {
        const { forward, backward } = weightedGaps(pooled, criterion, weights)
        statistics[2 * pair][offset] = toStatistic(forward, rows)
        statistics[2 * pair + 1][offset] = toStatistic(backward, rows)
      })
    }
    return statistics
  },
)

export const curvesTask = defineTask(
  'dominance.curves',
  (pair: { a: Float64Array; b: Float64Array; criterion: Criterion }) =>
    curvesOf(pair.a, pair.b, pair.criterion),
)
