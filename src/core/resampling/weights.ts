import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { sum } from '../numeric'
import type { BootstrapMethod } from './methods'
import type { BootstrapPlan, Plan, SubsamplePlan } from './plan'
import { randomStream } from './random'

/** Adds to `counts` how often each row is picked. */
type Scheme = (counts: Float64Array, blockSize: number, random: RandomGenerator) => void

const separateBlocks: Scheme = (counts, blockSize, random) => {
  const blocks = Math.ceil(counts.length / blockSize)
  for (let pick = 0; pick < blocks; pick++) {
    const start = uniformInt(random, 0, blocks - 1) * blockSize
    const end = Math.min(start + blockSize, counts.length)
    for (let row = start; row < end; row++) counts[row]++
  }
}

/** Politis and Romano (1994): wrapped blocks of geometric length, until the rows are made up. */
const geometricBlocks: Scheme = (counts, meanLength, random) => {
  const rows = counts.length
  const logOfGoingOn = Math.log1p(-1 / meanLength)
  for (let left = rows; left > 0;) {
    const start = uniformInt(random, 0, rows - 1)
    const length = Math.min(left, 1 + Math.floor(Math.log1p(-uniformFloat64(random)) / logOfGoingOn))
    for (let row = start; row < start + length; row++) counts[row < rows ? row : row - rows]++
    left -= length
  }
}

const SCHEMES: Record<BootstrapMethod, Scheme> = {
  iid: separateBlocks,
  block: separateBlocks,
  stationary: geometricBlocks,
}

/** Fills `weights` with c_t = T·w_t/Σw − 1, where w_t counts the picks of row t. */
export function drawWeights(plan: BootstrapPlan, seed: number, draw: number, weights: Float64Array): void {
  SCHEMES[plan.method](weights.fill(0), plan.blockSize, randomStream(seed, draw))
  const scale = weights.length / sum(weights)
  const expected = plan.recentre ? 1 : 0
  for (let row = 0; row < weights.length; row++) weights[row] = weights[row] * scale - expected
}

export const windowCount = (size: number, rows: number): number => rows - size + 1

/** Windows are numbered through all the sizes: first every window of the smallest, and so on. */
export function windowAt(
  { sizes }: SubsamplePlan,
  rows: number,
  index: number,
): { start: number; size: number } {
  let start = index
  for (const size of sizes) {
    if (start < windowCount(size, rows)) return { start, size }
    start -= windowCount(size, rows)
  }
  throw new RangeError(`There is no window ${index}`)
}

export function resampleCount(plan: Plan, rows: number): number {
  return plan.method === 'subsample' ? sum(plan.sizes.map((size) => windowCount(size, rows))) : plan.draws
}

/** Fills `weights` for a draw or a window, and returns the count of rows whose root scales its gap. */
export function resampleWeights(plan: Plan, seed: number, index: number, weights: Float64Array): number {
  if (plan.method !== 'subsample') {
    drawWeights(plan, seed, index, weights)
    return weights.length
  }
  const { start, size } = windowAt(plan, weights.length, index)
  weights.fill(0).fill(1, start, start + size)
  return size
}
