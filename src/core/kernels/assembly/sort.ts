// A bucket sort, finished by insertion. On returns it is many times faster than a comparison sort.
import { floatAt, setFloat, setWhole, wholeAt } from './arrays'

/** Insertion sorts a bucket quickly up to this many values. */
const CROWDED = 48

/**
 * A stable sort: writes the values in ascending order to `sorted`, and their original positions to `order`. `ends`
 * needs room for 2 · count + 2 integers.
 */
export function sortValues(values: usize, count: i32, sorted: usize, order: usize, ends: usize): void {
  let low = Infinity
  let high = -Infinity
  for (let index = 0; index < count; index++) {
    const value = floatAt(values, index)
    if (value < low) low = value
    if (value > high) high = value
  }
  const perUnit = f64(2 * count) / (high - low)
  const scale = isFinite(perUnit) ? perUnit : 0
  const buckets = 2 * count + 1
  memory.fill(ends, 0, usize(buckets + 1) * 4)
  for (let index = 0; index < count; index++) {
    const next = bucketOf(floatAt(values, index), low, scale) + 1
    setWhole(ends, next, wholeAt(ends, next) + 1)
  }
  let fullest = 0
  for (let bucket = 1, total = 0; bucket <= buckets; bucket++) {
    const size = wholeAt(ends, bucket)
    fullest = max(fullest, size)
    setWhole(ends, bucket, (total += size))
  }
  for (let index = 0; index < count; index++) {
    const value = floatAt(values, index)
    const bucket = bucketOf(value, low, scale)
    const place = wholeAt(ends, bucket)
    setWhole(ends, bucket, place + 1)
    setFloat(sorted, place, value)
    setWhole(order, place, index)
  }
  if (fullest > CROWDED) {
    for (let bucket = 0, start = 0; bucket < buckets; start = wholeAt(ends, bucket++))
      presort(sorted, order, start, wholeAt(ends, bucket))
  }
  insert(sorted, order, 0, count, 1)
}

/** The saturating conversion is slow. Adding 2⁵² leaves the nearest whole number in the low bits. */
function bucketOf(value: f64, low: f64, scale: f64): i32 {
  const position = (value - low) * scale
  return position > 0 ? i32(reinterpret<i64>(position + 4503599627370496)) : 0
}

/** Shell sort, for a bucket that is too full for plain insertion. */
function presort(sorted: usize, order: usize, start: i32, end: i32): void {
  if (end - start <= CROWDED) return
  for (let gap = (end - start) / 3; gap > 1; gap = ((4 * gap) / 9) | 1) insert(sorted, order, start, end, gap)
}

function insert(sorted: usize, order: usize, start: i32, end: i32, gap: i32): void {
  for (let next = start + gap; next < end; next++) {
    const value = floatAt(sorted, next)
    if (floatAt(sorted, next - gap) < value) continue
    const index = wholeAt(order, next)
    let place = next
    for (; place - gap >= start; place -= gap) {
      const before = floatAt(sorted, place - gap)
      if (!(before > value || (before === value && wholeAt(order, place - gap) > index))) break
      setFloat(sorted, place, before)
      setWhole(order, place, wholeAt(order, place - gap))
    }
    setFloat(sorted, place, value)
    setWhole(order, place, index)
  }
}

/**
 * Merges two ascending lists. Values of A get the sign 1 and come first in a tie; those of B get −1. Each list needs a
 * spare element at its end.
 */
export function mergeSorted(
  valuesA: usize,
  rowsA: usize,
  countA: i32,
  valuesB: usize,
  rowsB: usize,
  countB: i32,
  values: usize,
  rows: usize,
  signs: usize,
): void {
  // The processor cannot predict which list comes next, so this loop selects without branching.
  for (let step = 0, inA = 0, inB = 0; step < countA + countB; step++) {
    const isA =
      i32(inB === countB) | (i32(inA < countA) & i32(floatAt(valuesA, inA) <= floatAt(valuesB, inB)))
    setFloat(values, step, load<f64>(select(valuesA + usize(inA) * 8, valuesB + usize(inB) * 8, isA)))
    setWhole(rows, step, select(wholeAt(rowsA, inA), wholeAt(rowsB, inB), isA))
    store<i8>(signs + usize(step), 2 * isA - 1)
    inA += isA
    inB += 1 - isA
  }
}
