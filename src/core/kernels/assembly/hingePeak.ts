// The order-2 kernel of portfolio/branchAndBound/hingeBound.ts, which derives the bound. As a function of the
// threshold z the bound is piecewise linear. It bends at the benchmark's and the vertex's returns, jumps at the
// returns of the cell's centre, and is constant outside the range of the returns.
import { floatAt, setFloat, setWhole, signAt, wholeAt } from './arrays'

/**
 * Writes two numbers per row: the change in the slope in z at the benchmark's return, and at the portfolio's. When a
 * cell is bounded (`hasCentre`), a row with a positive weight changes the slope at the centre's return instead.
 */
export function tabulateSlopes(weights: usize, count: i32, sign: f64, hasCentre: bool, slopes: usize): void {
  const signs = f64x2(sign, -sign)
  const least = f64x2(-Infinity, hasCentre ? 0 : -Infinity)
  for (let row = 0; row < count; row++) {
    const weight = v128.load64_splat(weights + usize(row) * 8)
    v128.store(slopes + usize(row) * 16, f64x2.pmax(f64x2.mul(signs, weight), least))
  }
}

/** Drops the centre's returns whose weight is not positive, and returns how many are left. */
export function keepPositive(values: usize, rows: usize, count: i32, slopes: usize): i32 {
  let kept = 0
  for (let rank = 0; rank < count; rank++) {
    const row = wholeAt(rows, rank)
    setFloat(values, kept, floatAt(values, rank))
    setWhole(rows, kept, row)
    kept += i32(floatAt(slopes, 2 * row) > 0)
  }
  return kept
}

/** Returns the maximum over z from `start` to `end`, and writes the maximising z to `threshold`. */
export function linearPeak(
  values: usize,
  rows: usize,
  signs: usize,
  steps: i32,
  centreValues: usize,
  centreRows: usize,
  centres: i32,
  returns: usize,
  slopes: usize,
  start: f64,
  end: f64,
  threshold: usize,
): f64 {
  setFloat(values, steps, Infinity)
  setFloat(centreValues, centres, Infinity)
  let z = start
  let height = 0.0
  let slope = 0.0
  let step = 0
  let centreRank = 0
  for (; floatAt(values, step) <= z; step++) {
    const added = slopeAt(rows, signs, step, slopes)
    height += added * (z - floatAt(values, step))
    slope += added
  }
  for (; floatAt(centreValues, centreRank) <= z; centreRank++) {
    const row = wholeAt(centreRows, centreRank)
    height -= floatAt(slopes, 2 * row) * (z - floatAt(returns, row))
    slope -= floatAt(slopes, 2 * row)
  }
  let gap = height
  setFloat(threshold, 0, z)
  if (z >= end) return gap
  while (true) {
    const centre = floatAt(centreValues, centreRank)
    const limit = centre < end ? centre : end
    for (; floatAt(values, step) < limit; step++) {
      height += slope * (floatAt(values, step) - z)
      z = floatAt(values, step)
      if (height > gap) {
        gap = height
        setFloat(threshold, 0, z)
      }
      slope += slopeAt(rows, signs, step, slopes)
    }
    height += slope * (limit - z)
    z = limit
    if (centre > end) break
    const row = wholeAt(centreRows, centreRank++)
    if (height > gap) gap = height
    height -= floatAt(slopes, 2 * row) * (z - floatAt(returns, row))
    slope -= floatAt(slopes, 2 * row)
    if (height > gap) gap = height
  }
  if (height <= gap) return gap
  setFloat(threshold, 0, end)
  return height
}

function slopeAt(rows: usize, signs: usize, step: i32, slopes: usize): f64 {
  return floatAt(slopes, 2 * wholeAt(rows, step) + i32(signAt(signs, step) < 0))
}
