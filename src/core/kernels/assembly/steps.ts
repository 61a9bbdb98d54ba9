// A step is 16 bytes: a width (f64), the place of its row in the tile (u32) and a sign (f32).
// The state is rows like a tile's: the highest and the lowest value so far, then the differences of orders 1 and up.
import { TILE_ROW } from './tile'

export const STEP: usize = 16
export const HIGHEST: usize = 0
export const LOWEST: usize = TILE_ROW
export const FIRST_ORDER: usize = 2 * TILE_ROW
export const SECOND_ORDER: usize = 3 * TILE_ROW

export function widthOf(step: usize): v128 {
  return v128.load64_splat(step)
}

export function placeOf(step: usize): usize {
  return load<u32>(step, 8)
}

export function signOf(step: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_splat(step, 12))
}
