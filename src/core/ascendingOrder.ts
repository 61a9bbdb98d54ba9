/** Insertion sorts a bucket quickly up to this many values. */
const CROWDED = 48

/**
 * The positions of the values from lowest to highest, equal ones in their own order. The searches sort thousands of
 * portfolios, and dealing returns into buckets by size is many times faster than a sort that calls a comparison.
 */
export function ascendingOrder(numbers: Float64Array | Int32Array | readonly number[]): Int32Array {
  const values = numbers instanceof Float64Array ? numbers : new Float64Array(numbers)
  const count = values.length
  let low = Infinity
  let high = -Infinity
  for (let index = 0; index < count; index++) {
    if (values[index] < low) low = values[index]
    if (values[index] > high) high = values[index]
  }
  const perUnit = (2 * count) / (high - low)
  const scale = Number.isFinite(perUnit) ? perUnit : 0
  const ends = new Int32Array(2 * count + 2)
  for (let index = 0; index < count; index++) ends[(((values[index] - low) * scale) | 0) + 1]++
  const crowded: number[] = []
  for (let bucket = 1; bucket < ends.length; bucket++) {
    if (ends[bucket] > CROWDED) crowded.push(bucket - 1)
    ends[bucket] += ends[bucket - 1]
  }
  const order = new Int32Array(count)
  for (let index = 0; index < count; index++) order[ends[((values[index] - low) * scale) | 0]++] = index
  for (const bucket of crowded) {
    const members = order.subarray(bucket > 0 ? ends[bucket - 1] : 0, ends[bucket])
    members.set(Array.from(members).sort((left, right) => values[left] - values[right]))
  }
  for (let next = 1; next < count; next++) {
    const index = order[next]
    let place = next
    for (; place > 0 && values[order[place - 1]] > values[index]; place--) order[place] = order[place - 1]
    order[place] = index
  }
  return order
}
