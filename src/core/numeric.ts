export { ascendingOrder } from './ascendingOrder'

type Numbers = Float64Array | Int32Array | readonly number[]

/** Two returns closer than this are tied. */
export const TIE = 1e-9

export function range(length: number): number[] {
  const indices: number[] = []
  for (let index = 0; index < length; index++) indices.push(index)
  return indices
}

/** Its multiples, less their whole parts, spread evenly between 0 and 1. */
export const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2

/** Consecutive runs of `size` items. The last may be shorter. */
export const chunksOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  range(Math.ceil(items.length / size)).map((chunk) => items.slice(chunk * size, (chunk + 1) * size))

/** Hands out an array a piece at a time. */
export function piecesOf(array: Float64Array): (length: number) => Float64Array {
  let end = 0
  return (length) => array.subarray(end, (end += length))
}

/** Arrays of these lengths. They share one buffer, which is far quicker to allocate, copy and free than many. */
export const zeroedArrays = (lengths: readonly number[]): Float64Array[] =>
  lengths.map(piecesOf(new Float64Array(sum(lengths))))

/** The values at these positions. The typed arrays' own `from` and `filter` are many times slower than a loop. */
export function picked(values: Float64Array, positions: Int32Array | readonly number[]): Float64Array {
  const chosen = new Float64Array(positions.length)
  for (let index = 0; index < chosen.length; index++) chosen[index] = values[positions[index]]
  return chosen
}

/** The whole numbers in [0, length) that pass a test. */
export function indicesWhere(length: number, passes: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(length)
  let count = 0
  for (let index = 0; index < length; index++) if (passes(index)) indices[count++] = index
  return indices.subarray(0, count)
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value))

// V8 makes a loop several times slower once it has seen many kinds of array. So `sum` and `dot` read the length only
// once, and give `Float64Array`s, which all long series are, a loop of their own.
export function sum(values: Numbers): number {
  const { length } = values
  let total = 0
  if (values instanceof Float64Array) for (let index = 0; index < length; index++) total += values[index]
  else for (let index = 0; index < length; index++) total += values[index]
  return total
}

export const mean = (values: Numbers): number => sum(values) / values.length

/** With the divisor n − 1. */
export function standardDeviation(values: Numbers): number {
  const centre = mean(values)
  let squares = 0
  for (let index = 0; index < values.length; index++)
    squares += (values[index] - centre) * (values[index] - centre)
  return Math.sqrt(squares / (values.length - 1))
}

export function dot(left: Numbers, right: Numbers): number {
  const { length } = left
  let total = 0
  if (left instanceof Float64Array && right instanceof Float64Array)
    for (let index = 0; index < length; index++) total += left[index] * right[index]
  else for (let index = 0; index < length; index++) total += left[index] * right[index]
  return total
}

/** The dot product with each column. Three are summed at once, since independent additions can run in parallel. */
export function dotsWith(vector: Float64Array, columns: readonly Float64Array[]): number[] {
  const dots: number[] = []
  for (let first = 0; first < columns.length; first += 3) {
    const [a, b = a, c = a] = columns.slice(first, first + 3)
    let withA = 0
    let withB = 0
    let withC = 0
    for (let row = 0; row < vector.length; row++) {
      withA += vector[row] * a[row]
      withB += vector[row] * b[row]
      withC += vector[row] * c[row]
    }
    dots.push(withA, withB, withC)
  }
  return dots.slice(0, columns.length)
}

export const centred = (values: Float64Array): Float64Array => centredInto(values)

/** `deviations` may be `values` itself. */
export function centredInto(
  values: Float64Array,
  deviations: Float64Array = new Float64Array(values.length),
): Float64Array {
  const centre = mean(values)
  for (let index = 0; index < values.length; index++) deviations[index] = values[index] - centre
  return deviations
}

/** Shifted and scaled to a mean of 0 and a mean square of 1. */
export function standardised(values: Float64Array): Float64Array {
  const deviations = centred(values)
  const spread = Math.sqrt(dot(deviations, deviations) / values.length)
  return deviations.map((value) => value / spread)
}

export const sorted = (values: Numbers): Float64Array => Float64Array.from(values).sort()

export const medianOfSorted = (ascending: Numbers): number =>
  (ascending[(ascending.length - 1) >> 1] + ascending[ascending.length >> 1]) / 2

export const median = (values: Numbers): number => medianOfSorted(sorted(values))

export function extent(values: Numbers): [low: number, high: number] {
  let low = Infinity
  let high = -Infinity
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index]
    if (values[index] > high) high = values[index]
  }
  return [low, high]
}

/** The position of the first of the largest values. */
export function indexOfMax(values: Numbers): number {
  let best = 0
  for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index
  return best
}

/** Binary search: the first index in [0, length) that passes, or else `length`. All later indices must pass too. */
export function firstPassing(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (passes(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** For each bound, the number of values below it once `margin` is added to it. Both lists must be ascending. */
export function ranksAmong(values: Float64Array, bounds: readonly number[], margin = 0): number[] {
  let rank = 0
  return bounds.map((bound) => {
    while (rank < values.length && values[rank] < bound + margin) rank++
    return rank
  })
}

/** The values that are not NaN. */
export function present(values: Float64Array): Float64Array {
  const kept = new Float64Array(values.length)
  let count = 0
  for (let index = 0; index < values.length; index++)
    if (!Number.isNaN(values[index])) kept[count++] = values[index]
  return kept.subarray(0, count)
}

export function difference(
  left: Float64Array,
  right: Float64Array,
  differences: Float64Array = new Float64Array(left.length),
): Float64Array {
  for (let index = 0; index < left.length; index++) differences[index] = left[index] - right[index]
  return differences
}

export function weightedSum(columns: readonly Float64Array[], weights: Numbers): Float64Array {
  const total = new Float64Array(columns[0].length)
  for (let index = 0; index < columns.length; index++)
    if (weights[index] !== 0) addScaled(total, weights[index], columns[index])
  return total
}

function addScaled(total: Float64Array, weight: number, column: Float64Array): void {
  for (let row = 0; row < total.length; row++) total[row] += weight * column[row]
}
