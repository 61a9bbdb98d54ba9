// Accumulates Σd and Σd² over the draws, for the difference d at each lead point (see dominance/leadPoints.ts).
import { wholeAt } from './arrays'
import { TILE_ROW, VECTOR } from './tile'

/**
 * A point is two indices into `curveValues`. Adds the difference of those two rows, and its square, to the point's two
 * vectors in `moments`. `lanes` has 1 for each lane that holds a draw, and 0 for padding.
 */
export function addMoments(
  curveValues: usize,
  points: usize,
  count: i32,
  lanes: usize,
  moments: usize,
): void {
  const countsA = v128.load(lanes)
  const countsB = v128.load(lanes, VECTOR)
  const countsC = v128.load(lanes, 2 * VECTOR)
  const countsD = v128.load(lanes, 3 * VECTOR)
  for (let point = 0; point < count; point++) {
    const upper = curveValues + usize(wholeAt(points, 2 * point)) * TILE_ROW
    const lower = curveValues + usize(wholeAt(points, 2 * point + 1)) * TILE_ROW
    const a = f64x2.mul(f64x2.sub(v128.load(upper), v128.load(lower)), countsA)
    const b = f64x2.mul(f64x2.sub(v128.load(upper, VECTOR), v128.load(lower, VECTOR)), countsB)
    const c = f64x2.mul(f64x2.sub(v128.load(upper, 2 * VECTOR), v128.load(lower, 2 * VECTOR)), countsC)
    const d = f64x2.mul(f64x2.sub(v128.load(upper, 3 * VECTOR), v128.load(lower, 3 * VECTOR)), countsD)
    const at = moments + usize(point) * 2 * VECTOR
    addInTurn(at, a, b, c, d)
    addInTurn(at + VECTOR, f64x2.mul(a, a), f64x2.mul(b, b), f64x2.mul(c, c), f64x2.mul(d, d))
  }
}

function addInTurn(total: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(total, f64x2.add(f64x2.add(f64x2.add(f64x2.add(v128.load(total), a), b), c), d))
}
