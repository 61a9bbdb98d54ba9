// A step is 24 bytes: a width and a sign (f64), the place of its row in the tile (u32), and the address of the row of
// readings that gets the curve after it (u32). Writing at every step costs less than asking whether to.
// The state is rows like a tile's: the highest and the lowest value so far, then the differences of orders 1 and up.
import { TILE_ROW } from './tile'

export const STEP: usize = 24
export const HIGHEST: usize = 0
export const LOWEST: usize = TILE_ROW
export const FIRST_ORDER: usize = 2 * TILE_ROW
export const SECOND_ORDER: usize = 3 * TILE_ROW

export function widthOf(step: usize): v128 {
  return v128.load64_splat(step)
}

export function rowOffsetOf(step: usize): usize {
  return load<u32>(step, 16)
}

export function signOf(step: usize): v128 {
  return v128.load64_splat(step, 8)
}

export function outputAddressOf(step: usize): usize {
  return load<u32>(step, 20)
}
