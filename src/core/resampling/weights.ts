import { sum } from '../numeric'
import { BootstrapSampler } from './bootstrapSampler'
import type { BootstrapPlan, Plan, SubsamplePlan } from './plan'
import { randomStream } from './random'

/** For draws in which every row is tested. */
export const samplerOf = (plan: BootstrapPlan, rows: number): BootstrapSampler =>
  new BootstrapSampler(plan, new Float64Array(rows).fill(1))

export function drawWeights(plan: BootstrapPlan, seed: number, draw: number, weights: Float64Array): void {
  samplerOf(plan, weights.length).fillWeights(randomStream(seed, draw), weights)
}

export const windowCount = (size: number, rows: number): number => rows - size + 1

/** A subsample is a window of consecutive rows. Windows are numbered through all the sizes, the smallest size first. */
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
