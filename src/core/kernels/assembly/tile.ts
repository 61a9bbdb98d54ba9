// A tile holds the weights of eight resamples, row by row. A row of it is four vectors, and one cache line.

export const VECTOR: usize = 16
export const TILE_ROW: usize = 4 * VECTOR

/**
 * Turns a tile of changes, 1 where a block starts and −1 past its end, into weights:
 * (picks · mask · scale − centre) · widening. `factors` holds a row of scales and a row of widenings.
 */
export function weighPicks(tile: usize, rows: usize, mask: usize, centre: usize, factors: usize): void {
  for (let lanes: usize = 0; lanes < TILE_ROW; lanes += 2 * VECTOR) {
    const scaleA = v128.load(factors + lanes)
    const scaleB = v128.load(factors + lanes, VECTOR)
    const wideningA = v128.load(factors + lanes, TILE_ROW)
    const wideningB = v128.load(factors + lanes, TILE_ROW + VECTOR)
    let picksA = f64x2.splat(0)
    let picksB = picksA
    for (let row: usize = 0; row < rows; row++) {
      const at = tile + row * TILE_ROW + lanes
      const kept = v128.load64_splat(mask + 8 * row)
      const taken = v128.load64_splat(centre + 8 * row)
      picksA = f64x2.add(picksA, v128.load(at))
      picksB = f64x2.add(picksB, v128.load(at, VECTOR))
      v128.store(at, weightOf(f64x2.mul(picksA, kept), scaleA, taken, wideningA))
      v128.store(at, weightOf(f64x2.mul(picksB, kept), scaleB, taken, wideningB), VECTOR)
    }
  }
}

function weightOf(picks: v128, scale: v128, centre: v128, widening: v128): v128 {
  return f64x2.mul(f64x2.sub(f64x2.mul(picks, scale), centre), widening)
}
