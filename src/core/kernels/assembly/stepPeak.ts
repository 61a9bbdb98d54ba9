// The order-1 kernels of portfolio/branchAndBound/stepBound.ts, which derives the bound and defines the envelope.
import { floatAt, setFloat, signAt, wholeAt } from './arrays'

/** Returns one portfolio's gap over z from `low` to `high`, and writes the maximising z to `threshold`. */
export function stepPeak(
  values: usize,
  rows: usize,
  signs: usize,
  steps: i32,
  weights: usize,
  low: f64,
  high: f64,
  tie: f64,
  threshold: usize,
): f64 {
  let level = 0.0
  let step = 0
  for (; step < steps && floatAt(values, step) < low + tie; step++)
    level += f64(signAt(signs, step)) * floatAt(weights, wholeAt(rows, step))
  let gap = level
  setFloat(threshold, 0, max(low, floatAt(values, 0) - 1))
  for (; step < steps - 1 && floatAt(values, step) < high + tie; step++) {
    level += f64(signAt(signs, step)) * floatAt(weights, wholeAt(rows, step))
    if (level <= gap || floatAt(values, step + 1) - floatAt(values, step) < tie) continue
    gap = level
    setFloat(threshold, 0, floatAt(values, step))
  }
  return gap
}

/**
 * Updates each row's range with one more vertex: `highest` with its return less the margin, `lowest` with its return.
 */
export function extendRowRanges(
  returns: usize,
  count: i32,
  margin: f64,
  highest: usize,
  lowest: usize,
): void {
  const margins = f64x2.splat(margin)
  const end = usize(count) * 8
  const pairsEnd = end & ~15
  for (let at: usize = 0; at < pairsEnd; at += 16) {
    const values = v128.load(returns + at)
    v128.store(highest + at, f64x2.pmax(v128.load(highest + at), f64x2.sub(values, margins)))
    v128.store(lowest + at, f64x2.pmin(v128.load(lowest + at), values))
  }
  if (pairsEnd === end) return
  const last = count - 1
  setFloat(highest, last, max(floatAt(highest, last), floatAt(returns, last) - margin))
  setFloat(lowest, last, min(floatAt(lowest, last), floatAt(returns, last)))
}

/** Turns `order` into envelope entries: twice the position, plus 1 if a z in range lies before the next value. */
export function markThresholds(sorted: usize, order: usize, count: i32, low: f64, high: f64, tie: f64): void {
  for (let rank = 0; rank < count - 1; rank++) {
    const value = floatAt(sorted, rank)
    const next = floatAt(sorted, rank + 1)
    const isThreshold = i32(value < high + tie) & i32(next >= value + tie) & i32(next >= low + tie)
    store<i32>(order + usize(rank) * 4, 2 * wholeAt(order, rank) + isThreshold)
  }
}

/** The largest running sum of `steps` along an envelope, over the entries that `markThresholds` flagged. */
export function stepBound(envelope: usize, count: i32, entryBytes: usize, steps: usize): f64 {
  let level = f64x2.splat(0)
  let highest = level
  const end = envelope + usize(count) * entryBytes
  const entryBits: u32 = entryBytes === 2 ? 0xffff : 0xffffffff
  for (let at = envelope; at < end; at += entryBytes) {
    const entry = load<u32>(at) & entryBits
    level = f64x2.add(level, v128.load64_zero(steps + usize(entry >> 1) * 8))
    // A bit mask avoids a branch, which tied returns would make unpredictable.
    highest = f64x2.pmax(highest, v128.and(level, i32x4.splat(-i32(entry & 1))))
  }
  return f64x2.extract_lane(highest, 0)
}
