import { clamp, sum } from '@core/numeric'

/** A tested claim takes some 750 bytes of the main thread's heap, which a few comparisons of 500 series would fill. */
const MOST_CLAIMS = 500_000

/** The places where a result, or a part that is kept of one, may list claims. */
interface Claims {
  pairs?: unknown[]
  windows?: object[]
  distress?: { thresholds?: object[] }
  result?: object
}

function claimsIn(kept: object): number {
  if (Array.isArray(kept)) return sum((kept as object[]).map(claimsIn))
  const { pairs = [], windows = [], distress, result } = kept as Claims
  return pairs.length + claimsIn([...windows, ...(distress?.thresholds ?? []), ...(result ? [result] : [])])
}

/** Limits a cache by the number of its entries, and by the claims in them. */
export const roomFor = (entries: number) => ({
  max: entries,
  maxSize: MOST_CLAIMS,
  sizeCalculation: (kept: object): number => clamp(claimsIn(kept), 1, MOST_CLAIMS),
})
