// The weighted pass from order 3, where the curve is a polynomial between returns, for a whole tile. Each step adds
// ±c_t to D_1 and moves D_2 to D_j by Taylor's formula (see dominance/taylor.ts). It follows `sweep` in
// dominance/differenceCurve.ts, with the operations in the same order.
import { FIRST_ORDER, HIGHEST, LOWEST, rowOffsetOf, outputAddressOf, signOf, STEP, widthOf } from './steps'
import { TILE_ROW, VECTOR } from './tile'

/**
 * Stops at the first step in which some lane's curve may have a turning point, and returns that step, or else `to`.
 * Turning points are rare, so the caller locates them and then calls again with `isResumed`.
 */
export function walkCurved(
  order: i32,
  from: usize,
  to: usize,
  tile: usize,
  state: usize,
  isResumed: bool,
): usize {
  for (let step = from; step < to; step += STEP) {
    const width = widthOf(step)
    if (!(isResumed && step === from) && entersTurn(order, step, tile, state)) return step
    for (let lanes = state; lanes < state + TILE_ROW; lanes += VECTOR) {
      const value = advance(lanes + FIRST_ORDER, order - 1, width)
      v128.store(outputAddressOf(step) + lanes - state, value)
      v128.store(lanes, f64x2.pmax(v128.load(lanes, HIGHEST), value), HIGHEST)
      v128.store(lanes, f64x2.pmin(v128.load(lanes, LOWEST), value), LOWEST)
    }
  }
  return to
}

/** Adds the step's weights. False when the slope of every lane is sure to keep its sign over the width. */
function entersTurn(order: i32, step: usize, tile: usize, state: usize): bool {
  const slope = order - 2
  const width = widthOf(step)
  let mayTurn = i64x2.splat(0)
  for (let lanes: usize = 0; lanes < TILE_ROW; lanes += VECTOR) {
    const derivatives = state + FIRST_ORDER + lanes
    const added = f64x2.mul(signOf(step), v128.load(tile + rowOffsetOf(step) + lanes))
    v128.store(derivatives, f64x2.add(v128.load(derivatives), added))
    let reach = f64x2.splat(0)
    for (let next = 0; next < slope; next++)
      reach = dividedBy(f64x2.mul(f64x2.add(reach, f64x2.abs(rowOf(derivatives, next))), width), slope - next)
    mayTurn = v128.or(mayTurn, f64x2.gt(reach, f64x2.abs(rowOf(derivatives, slope))))
  }
  return v128.any_true(mayTurn)
}

/** Moves all the derivatives on by `width`, and returns the curve's new value, which is in row `top`. */
function advance(derivatives: usize, top: i32, width: v128): v128 {
  for (let index = top; index > 0; index--) {
    let value = v128.load(derivatives)
    for (let next = 1; next <= index; next++)
      value = f64x2.add(rowOf(derivatives, next), dividedBy(f64x2.mul(value, width), index - next + 1))
    v128.store(derivatives + usize(index) * TILE_ROW, value)
  }
  return rowOf(derivatives, top)
}

function rowOf(derivatives: usize, index: i32): v128 {
  return v128.load(derivatives + usize(index) * TILE_ROW)
}

/** Division is slow, and multiplying by 0.5 gives exactly the same result as dividing by 2. */
function dividedBy(value: v128, divisor: i32): v128 {
  if (divisor === 1) return value
  return divisor === 2 ? f64x2.mul(value, f64x2.splat(0.5)) : f64x2.div(value, f64x2.splat(divisor))
}
