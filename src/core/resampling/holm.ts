import { ascendingOrder } from '../numeric'

/** Holm's (1979) step-down adjustment, which bounds the chance of any false rejection. */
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
