// The memory layout of the weighted pass. A step stands for one pooled return and takes 24 bytes:
//
//   f64   the width, which is the distance to the next return
//   f64   the sign: 1 for a return of A, −1 for one of B
//   u32   the byte offset of its row of weights in the tile
//   u32   the address to which the curve's value after this step is written
//
// Writing the curve at every step is cheaper than testing whether it is wanted. The state of a pass is laid out in tile
// rows: the highest value so far, the lowest, and then D_1, D_2 and so on.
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
