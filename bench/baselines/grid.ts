// The textbook test, as Linton, Maasoumi and Whang compute it: every resample is built, and summed at every grid point.
import { extent, range } from '@core/numeric'
import { BootstrapSampler } from '@core/resampling/bootstrapSampler'
import type { BootstrapPlan } from '@core/resampling/plan'
import { randomStream } from '@core/resampling/random'

const POINTS = 100

function meanShortfall(returns: Float64Array, z: number): number {
  let total = 0
  for (let row = 0; row < returns.length; row++) total += Math.max(0, z - returns[row])
  return total / returns.length
}

/** Order 2, in both directions. */
export class GridTest {
  private readonly grid: number[]
  private readonly sample: number[]

  constructor(
    private readonly a: Float64Array,
    private readonly b: Float64Array,
  ) {
    const [low, high] = extent([...extent(a), ...extent(b)])
    this.grid = range(POINTS).map((point) => low + ((high - low) * point) / (POINTS - 1))
    this.sample = this.differences(a, b)
  }

  /** Returns the function that makes draw number `draw`. */
  bootstrap(plan: BootstrapPlan): (draw: number) => [number, number] {
    const sampler = new BootstrapSampler(plan, new Float64Array(this.a.length).fill(1))
    return (draw) => {
      const picks = sampler.pickRows(randomStream(1, draw))
      const [a, b] = [this.a, this.b].map((returns) => returns.map((_, row) => returns[picks[row]]))
      const recentred = this.differences(a, b).map((value, point) => value - this.sample[point])
      return statisticsOf(recentred, picks.length)
    }
  }

  window(start: number, size: number): [number, number] {
    const [a, b] = [this.a, this.b].map((returns) => returns.subarray(start, start + size))
    return statisticsOf(this.differences(a, b), size)
  }

  private differences(a: Float64Array, b: Float64Array): number[] {
    return this.grid.map((z) => meanShortfall(a, z) - meanShortfall(b, z))
  }
}

function statisticsOf(differences: readonly number[], rows: number): [number, number] {
  const [lowest, highest] = extent(differences)
  return [Math.sqrt(rows) * highest, -Math.sqrt(rows) * lowest]
}
