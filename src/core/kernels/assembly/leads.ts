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
  for (let point = 0; point < count; point++) {
    const upper = curveValues + usize(wholeAt(points, 2 * point)) * TILE_ROW
    const lower = curveValues + usize(wholeAt(points, 2 * point + 1)) * TILE_ROW
    const at = moments + usize(point) * 2 * VECTOR
    let sum = v128.load(at)
    let squares = v128.load(at, VECTOR)
    for (let lane: usize = 0; lane < TILE_ROW; lane += VECTOR) {
      const difference = f64x2.sub(v128.load(upper + lane), v128.load(lower + lane))
      const counted = f64x2.mul(difference, v128.load(lanes + lane))
      sum = f64x2.add(sum, counted)
      squares = f64x2.add(squares, f64x2.mul(counted, counted))
    }
    v128.store(at, sum)
    v128.store(at, squares, VECTOR)
  }
}
