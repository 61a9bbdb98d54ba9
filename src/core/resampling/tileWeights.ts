import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import type { Kernels } from '../kernels/kernels'
import { LANES } from '../kernels/tileMemory'
import { Drawer, type Mask } from './draws'
import { PickMarker } from './picks'
import type { BootstrapPlan } from './plan'

export const FACTORS_LENGTH = 2 * LANES

/** Arrays in the kernels' memory. `mask` and `centre` have a number for each row, and the tile one for each lane too. */
export interface WeightMemory {
  tile: Float64Array
  mask: Float64Array
  centre: Float64Array
  factors: Float64Array
}

/** The weights that a `Drawer` or a window gives one timeline, for a tile of resamples at once. */
export class TileWeights {
  /** The rows that each lane tests. */
  readonly counts = new Float64Array(LANES)
  private drawer?: Drawer
  private marker?: PickMarker

  constructor(
    private readonly kernels: Kernels,
    private readonly mask: Mask,
    private readonly memory: WeightMemory,
  ) {
    memory.mask.set(mask)
  }

  /** Each call must give the same plan. */
  setDraws(plan: BootstrapPlan, streams: readonly RandomGenerator[]): void {
    const { tile, centre, factors } = this.memory
    if (!this.drawer) centre.set((this.drawer = new Drawer(plan, this.mask)).centre)
    const { drawer } = this
    this.counts.fill(drawer.count)
    if (plan.method === 'gaussian') return this.copyDraws(drawer, streams)
    tile.fill(0)
    streams.forEach((random, lane) => {
      factors[lane] = drawer.markPicks(random, tile, LANES, lane)
      factors[LANES + lane] = drawer.widening(random)
    })
    this.weigh()
  }

  setWindows(windows: readonly [start: number, end: number][]): void {
    const marker = (this.marker ??= new PickMarker(this.mask))
    this.memory.tile.fill(0)
    this.memory.factors.fill(1)
    windows.forEach(([start, end], lane) => {
      marker.start(this.memory.tile, LANES, lane)
      marker.take(start, end - start)
      this.counts[lane] = marker.tested
    })
    this.weigh()
  }

  toShares(): void {
    const { tile } = this.memory
    for (let index = 0; index < tile.length; index++) tile[index] /= this.counts[index % LANES] || 1
  }

  private weigh(): void {
    const { tile, mask, centre, factors } = this.memory
    this.kernels.weighPicks(
      tile.byteOffset,
      mask.length,
      mask.byteOffset,
      centre.byteOffset,
      factors.byteOffset,
    )
  }

  private copyDraws(drawer: Drawer, streams: readonly RandomGenerator[]): void {
    const { tile } = this.memory
    const weights = new Float64Array(this.mask.length)
    streams.forEach((random, lane) => {
      drawer.fillWeights(random, weights)
      for (let row = 0; row < weights.length; row++) tile[row * LANES + lane] = weights[row]
    })
  }
}
