// What the test that can show dominance needs from a pass: the curve at its thresholds, and the moments of each point.
import { wholeAt } from './arrays'
import { FIRST_ORDER, STEP } from './steps'
import { walkStraight } from './straightPass'
import { TILE_ROW, VECTOR } from './tile'

/** `walkStraight` from the step `from` to each of the stops in turn. Each leaves the curve in a row of `readings`. */
export function walkToStops(
  order: i32,
  steps: usize,
  from: i32,
  stops: usize,
  count: i32,
  tile: usize,
  state: usize,
  isLarge: bool,
  readings: usize,
): void {
  const curve = state + FIRST_ORDER + usize(order - 1) * TILE_ROW
  for (let stop = 0; stop < count; stop++) {
    const to = wholeAt(stops, stop)
    walkStraight(order, steps + usize(from) * STEP, steps + usize(to) * STEP, tile, state, isLarge)
    from = to
    const row = readings + usize(stop) * TILE_ROW
    v128.store(row, v128.load(curve))
    v128.store(row, v128.load(curve, VECTOR), VECTOR)
    v128.store(row, v128.load(curve, 2 * VECTOR), 2 * VECTOR)
    v128.store(row, v128.load(curve, 3 * VECTOR), 3 * VECTOR)
  }
}

/**
 * A point is the positions of two readings. Adds their differences, and the squares of those, to the point's two
 * vectors in `moments`. `lanes` is a row with 1 for each lane that counts, and else 0.
 */
export function addMoments(readings: usize, points: usize, count: i32, lanes: usize, moments: usize): void {
  for (let point = 0; point < count; point++) {
    const upper = readings + usize(wholeAt(points, 2 * point)) * TILE_ROW
    const lower = readings + usize(wholeAt(points, 2 * point + 1)) * TILE_ROW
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
