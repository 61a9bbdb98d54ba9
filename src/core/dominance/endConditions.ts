// Dominance at order j ≥ 3 on a bounded range also needs D_k ≤ 0 at the top of the range, for k = 2 to j − 1.
// At k = 2 and the highest return, that says that the mean is no lower.
import { range, TIE } from '../numeric'

/**
 * The orders k whose end condition fails. `meanDifferenceAt(k)` is D_k at the top, as a mean over rows. The tolerance
 * grows with k, since each order integrates rounding errors once more over the range's `width`.
 */
export const failedEndConditions = (
  order: number,
  width: number,
  meanDifferenceAt: (order: number) => number,
): number[] =>
  range(order)
    .slice(2)
    .filter((lower) => meanDifferenceAt(lower) > TIE * Math.max(1, width) ** (lower - 2))
