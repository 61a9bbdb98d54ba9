// Holm's (1979) adjustment, which controls the familywise error rate under any dependence between the tests. With the m
// p-values in ascending order, the i-th becomes max_(k ≤ i) min(1, (m − k + 1)·p_k).
import { ascendingOrder } from '../numeric'

export function holmAdjusted(pValues: readonly number[]): number[] {
  const adjusted = [...pValues]
  let highest = 0
  ascendingOrder(pValues).forEach((index, rank) => {
    highest = Math.max(highest, Math.min(1, (pValues.length - rank) * pValues[index]))
    adjusted[index] = highest
  })
  return adjusted
}

/** With fewer draws, even the smallest possible p-value would be adjusted past the level. */
export const drawsForHolm = (tests: number, alpha: number): number => Math.ceil(tests / alpha - 1e-9)
