// The kernels of portfolio/admissibility/infimumGap.ts, which defines the grid, the differences D and the contact set.
// The number of grid points must be a multiple of 8.
import { floatAt, setFloat } from './arrays'

/**
 * The weighted sum of `count` columns, which follow one another. Their length, `stride`, must be even. The simplex method
 * behind the search's starts uses it too.
 */
export function mixColumns(columns: usize, weights: usize, count: i32, stride: i32, mix: usize): void {
  const bytes = usize(stride) * 8
  memory.fill(mix, 0, bytes)
  for (let index = 0; index < count; index++, columns += bytes) {
    if (floatAt(weights, index) === 0) continue
    const weight = f64x2.splat(floatAt(weights, index))
    for (let at: usize = 0; at < bytes; at += 16)
      v128.store(mix + at, f64x2.add(v128.load(mix + at), f64x2.mul(weight, v128.load(columns + at))))
  }
}

/**
 * Writes `base` less the integrated distribution function of `returns`, at each point of the grid. The returns are
 * binned by grid point, which avoids a sort. `bins` has four numbers for each point, which must be 0 and are left so.
 */
export function subtractCurve(
  returns: usize,
  rowWeights: usize,
  rows: i32,
  order: i32,
  low: f64,
  step: f64,
  points: i32,
  bins: usize,
  base: usize,
  differences: usize,
): void {
  const perStep = 1 / step
  const lastPoint = f64(points - 1)
  for (let row = 0; row < rows; row++) {
    const value = floatAt(returns, row) - low
    const position = value * perStep
    if (!(position < lastPoint)) continue
    // Adding 2⁵² leaves the nearest whole number in the low bits, here the first point above the return.
    const point = position > 0 ? i32(reinterpret<i64>(position + 0.5 + 4503599627370496)) : 0
    const bin = bins + usize(point) * 32
    const weight = floatAt(rowWeights, row)
    v128.store(bin, f64x2.add(v128.load(bin), f64x2(weight, weight * value)))
    if (order === 3) setFloat(bin, 2, floatAt(bin, 2) + weight * value * value)
  }
  const perRow = f64x2.splat(1 / f64(rows))
  const zero = f64x2.splat(0)
  let sums = zero
  let squares = 0.0
  let indices = f64x2(0, 1)
  for (let at: usize = 0; at < usize(points) * 8; at += 16, bins += 64) {
    const first = f64x2.add(sums, v128.load(bins))
    sums = f64x2.add(sums, f64x2.add(v128.load(bins), v128.load(bins, 32)))
    v128.store(bins, zero)
    v128.store(bins, zero, 32)
    const z = f64x2.mul(indices, f64x2.splat(step))
    const totals = v128.shuffle<f64>(first, sums, 1, 3)
    let heights = f64x2.sub(f64x2.mul(z, v128.shuffle<f64>(first, sums, 0, 2)), totals)
    if (order === 3) {
      const firstSquares = squares + floatAt(bins, 2)
      squares = firstSquares + floatAt(bins, 6)
      setFloat(bins, 2, 0)
      setFloat(bins, 6, 0)
      const twice = f64x2.add(f64x2.mul(z, f64x2.sub(heights, totals)), f64x2(firstSquares, squares))
      heights = f64x2.mul(twice, f64x2.splat(0.5))
    }
    v128.store(differences + at, f64x2.sub(v128.load(base + at), f64x2.mul(heights, perRow)))
    indices = f64x2.add(indices, f64x2.splat(2))
  }
}

/**
 * The least of the higher of two curves, over the points more than `reach` from any at which a curve between them could
 * lie within `band` of 0. Infinity if there is no such point.
 */
export function leastOutsideContact(from: usize, to: usize, points: i32, band: f64, reach: i32): f64 {
  let least = Infinity
  let start = 0
  let wasApart = 0
  for (let first = 0; first < points; first += 8) {
    const at = usize(first) * 8
    const apart =
      apartBits(from + at, to + at, band) |
      (apartBits(from + at + 16, to + at + 16, band) << 2) |
      (apartBits(from + at + 32, to + at + 32, band) << 4) |
      (apartBits(from + at + 48, to + at + 48, band) << 6)
    // A set bit marks the start or the end of a run of points that are out of contact.
    for (let changes = (apart ^ ((apart << 1) | wasApart)) & 255; changes !== 0; changes &= changes - 1) {
      const point = first + ctz(changes)
      if ((apart >> ctz(changes)) & 1) start = point > 0 ? point + reach : 0
      else least = min(least, leastOfHigher(from, to, start, point - reach))
    }
    wasApart = apart >> 7
  }
  return wasApart ? min(least, leastOfHigher(from, to, start, points)) : least
}

/** The least of the higher of two curves, from point `start` up to but not including `end`. */
export function leastOfHigher(from: usize, to: usize, start: i32, end: i32): f64 {
  if (start >= end) return Infinity
  const last = usize(end - 1) * 8
  let least = f64x2.pmax(v128.load64_splat(from + last), v128.load64_splat(to + last))
  for (let at = usize(start) * 8; at < last; at += 16)
    least = f64x2.pmin(least, f64x2.pmax(v128.load(from + at), v128.load(to + at)))
  return min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1))
}

/** Whether each point of two curves is on the same side of the band, or within it in both. */
export function keepsSides(from: usize, to: usize, points: i32, band: f64): bool {
  for (let point = 0; point < points; point++)
    if (sideOf(floatAt(from, point), band) !== sideOf(floatAt(to, point), band)) return false
  return true
}

/** The greatest value of either curve. */
export function greatestOfHigher(from: usize, to: usize, points: i32): f64 {
  let greatest = f64x2.splat(-Infinity)
  for (let at: usize = 0; at < usize(points) * 8; at += 16)
    greatest = f64x2.pmax(greatest, f64x2.pmax(v128.load(from + at), v128.load(to + at)))
  return max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1))
}

/** For each of two points, whether both curves are beyond the band on the same side. */
function apartBits(from: usize, to: usize, band: f64): i32 {
  const isAbove = f64x2.gt(f64x2.pmin(v128.load(from), v128.load(to)), f64x2.splat(band))
  const isBelow = f64x2.lt(f64x2.pmax(v128.load(from), v128.load(to)), f64x2.splat(-band))
  return i64x2.bitmask(v128.or(isAbove, isBelow))
}

function sideOf(difference: f64, band: f64): i32 {
  return i32(difference > band) - i32(difference < -band)
}
