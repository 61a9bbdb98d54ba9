// A tile holds the weights of eight resamples, row by row. A row of it is four vectors, and one cache line.

export const VECTOR: usize = 16
export const TILE_ROW: usize = 4 * VECTOR

/**
 * Turns a tile of block marks (see blocks.ts) into the row weights of resampling/bootstrapSampler.ts:
 * c_t = (w_t · mask · scale − centre) · widening. `factors` holds a row of scales and then a row of widenings.
 */
export function weighPicks(tile: usize, rows: usize, mask: usize, centre: usize, factors: usize): void {
  let picksA = f64x2.splat(0)
  let picksB = picksA
  let picksC = picksA
  let picksD = picksA
  for (let row: usize = 0; row < rows; row++) {
    const at = tile + row * TILE_ROW
    const kept = v128.load64_splat(mask + row * 8)
    const taken = v128.load64_splat(centre + row * 8)
    picksA = f64x2.add(picksA, v128.load(at))
    picksB = f64x2.add(picksB, v128.load(at, VECTOR))
    picksC = f64x2.add(picksC, v128.load(at, 2 * VECTOR))
    picksD = f64x2.add(picksD, v128.load(at, 3 * VECTOR))
    v128.store(at, weightOf(f64x2.mul(picksA, kept), taken, factors))
    v128.store(at, weightOf(f64x2.mul(picksB, kept), taken, factors + VECTOR), VECTOR)
    v128.store(at, weightOf(f64x2.mul(picksC, kept), taken, factors + 2 * VECTOR), 2 * VECTOR)
    v128.store(at, weightOf(f64x2.mul(picksD, kept), taken, factors + 3 * VECTOR), 3 * VECTOR)
  }
}

function weightOf(picks: v128, centre: v128, factors: usize): v128 {
  return f64x2.mul(f64x2.sub(f64x2.mul(picks, v128.load(factors)), centre), v128.load(factors, TILE_ROW))
}
