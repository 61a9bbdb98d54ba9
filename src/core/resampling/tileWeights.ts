import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import type { Kernels } from '../kernels/kernels'
import { LANES } from '../kernels/tileMemory'
import { BootstrapSampler, type Mask } from './bootstrapSampler'
import type { PickingMethod } from './methods'
import type { BootstrapPlan } from './plan'

/** As `kernels/assembly/blocks.ts` numbers them. */
export const SCHEME_NUMBERS: Record<PickingMethod, number> = {
  iid: 0,
  block: 0,
  moving: 1,
  circular: 2,
  stationary: 3,
}

/** The length of the kernels' lookup table for geometric block lengths. */
export const BLOCK_LENGTHS = 1024

/** The lengths of the arrays that `TileWeights` needs. `slots` counts the rows of all timelines, plus one for each. */
export const weightLengths = (slots: number) => ({
  tile: slots * LANES,
  mask: slots,
  centre: slots,
  testedBefore: slots,
  factors: 2 * LANES,
  random: 2,
  blockLengths: BLOCK_LENGTHS,
})

type WeightMemory = Record<keyof ReturnType<typeof weightLengths>, Float64Array>

/**
 * One timeline's row weights for a tile of resamples at once. Draws get the same weights as from `BootstrapSampler`.
 */
export class TileWeights {
  /** The number of rows that each lane tests. */
  readonly counts = new Float64Array(LANES)
  private readonly memory: WeightMemory
  private readonly state: Int32Array
  private sampler?: BootstrapSampler

  /** The timeline's slots start at `offset`. */
  constructor(
    private readonly kernels: Kernels,
    private readonly mask: Mask,
    all: WeightMemory,
    offset: number,
  ) {
    const own = (numbers: Float64Array, each = 1) =>
      numbers.subarray(offset * each, (offset + mask.length + 1) * each)
    const testedBefore = own(all.testedBefore)
    for (let row = 0; row < mask.length; row++) testedBefore[row + 1] = testedBefore[row] + mask[row]
    this.memory = {
      ...all,
      tile: own(all.tile, LANES),
      mask: own(all.mask),
      centre: own(all.centre),
      testedBefore,
    }
    this.memory.mask.set(mask)
    this.state = new Int32Array(all.random.buffer, all.random.byteOffset, 4)
  }

  /** Each call must give the same plan. */
  setDraws(plan: BootstrapPlan, streams: readonly RandomGenerator[]): void {
    const { kernels, mask, state } = this
    const { tile, centre, factors, testedBefore, blockLengths } = this.memory
    if (!this.sampler) centre.set((this.sampler = new BootstrapSampler(plan, mask)).centre)
    const { sampler } = this
    const { method, blockSize } = plan
    this.counts.fill(sampler.count)
    if (method === 'gaussian') return this.copyDraws(sampler, streams)
    tile.fill(0)
    streams.forEach((random, lane) => {
      state.set(random.getState())
      const picked = kernels.markBlocks(
        SCHEME_NUMBERS[method],
        mask.length,
        blockSize,
        state.byteOffset,
        this.addressOf(lane),
        testedBefore.byteOffset,
        blockLengths.byteOffset,
      )
      factors[lane] = sampler.count / picked
      factors[LANES + lane] = sampler.widening(
        xoroshiro128plusFromState([state[0], state[1], state[2], state[3]]),
      )
    })
    this.weigh()
  }

  setWindows(windows: readonly [start: number, end: number][]): void {
    const { tile, factors, testedBefore } = this.memory
    tile.fill(0)
    factors.fill(1)
    windows.forEach(([start, end], lane) => {
      this.counts[lane] = this.kernels.mark(start, end, this.addressOf(lane), testedBefore.byteOffset)
    })
    this.weigh()
  }

  /** Divides each lane's weights by its number of rows, so that samples of different lengths can be compared. */
  toShares(): void {
    const { tile } = this.memory
    for (let index = 0; index < tile.length; index++) tile[index] /= this.counts[index % LANES] || 1
  }

  private addressOf(lane: number): number {
    return this.memory.tile.byteOffset + lane * Float64Array.BYTES_PER_ELEMENT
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

  private copyDraws(sampler: BootstrapSampler, streams: readonly RandomGenerator[]): void {
    const { tile } = this.memory
    const weights = new Float64Array(this.mask.length)
    streams.forEach((random, lane) => {
      sampler.fillWeights(random, weights)
      for (let row = 0; row < weights.length; row++) tile[row * LANES + lane] = weights[row]
    })
  }
}
