// Σ c_t·v_t for a column v and the row weights c of each bootstrap draw. The sum over a block is the difference of two
// running sums, so a draw costs time in proportion to its blocks and not its rows.
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'
import { withTileMemory } from '../kernels/tileMemory'
import { dot, dotsWith } from '../numeric'
import { BootstrapSampler, type Mask } from './bootstrapSampler'
import type { BootstrapPlan } from './plan'
import { randomStream } from './random'
import type { Slice } from './slices'
import { BLOCK_LENGTHS, SCHEME_NUMBERS } from './tileWeights'

export interface DrawsOnTimeline extends Slice {
  plan: BootstrapPlan
  seed: number
  /** Which of the independent samples this is. It selects the random stream. */
  timeline: number
  mask: Mask
}

/** Adds a column's numbers to an array of zeros. They must stay 0 on the rows that the mask leaves out. */
export type FillColumn = (values: Float64Array) => void

/** For each column, its weighted sum in each draw. The draws are the same as a test's with the same plan and seed. */
export function weightedSums(columns: readonly FillColumn[], draws: DrawsOnTimeline): Float64Array[] {
  const { plan, seed, timeline, mask, first, count } = draws
  const { method, blockSize } = plan
  if (method === 'gaussian') return rowByRow(columns, draws)
  const sampler = new BootstrapSampler(plan, mask)
  // Padded to whole SIMD vectors of four. Single precision halves the work, and its rounding error is far below the
  // Monte Carlo error.
  const width = 4 * Math.ceil(columns.length / 4)
  const lengths = {
    runningSums: ((mask.length + 1) * width) / 2,
    testedBefore: mask.length + 1,
    sums: width / 2,
    random: 2,
    blockLengths: BLOCK_LENGTHS,
  }
  return withTileMemory(lengths, (kernels, memory) => {
    const { testedBefore, random, blockLengths } = memory
    const [runningSums, sums] = [memory.runningSums, memory.sums].map(
      ({ buffer, byteOffset, length }) => new Float32Array(buffer, byteOffset, 2 * length),
    )
    accumulate(mask, testedBefore, 0, 1)
    const values = new Float64Array(mask.length)
    const centres = columns.map((fill, column) => {
      fill(values.fill(0))
      accumulate(values, runningSums, column, width)
      return dot(values, sampler.centre)
    })
    const state = new Int32Array(random.buffer, random.byteOffset, 4)
    const weighted = columns.map(() => new Float64Array(count))
    for (let offset = 0; offset < count; offset++) {
      state.set(randomStream(seed, first + offset, timeline).getState())
      const picked = kernels.sumBlocks(
        SCHEME_NUMBERS[method],
        mask.length,
        blockSize,
        state.byteOffset,
        sums.fill(0).byteOffset,
        testedBefore.byteOffset,
        blockLengths.byteOffset,
        runningSums.byteOffset,
        sums.byteLength,
      )
      const widening = sampler.widening(xoroshiro128plusFromState([state[0], state[1], state[2], state[3]]))
      for (let column = 0; column < columns.length; column++)
        weighted[column][offset] = ((sums[column] * sampler.count) / picked - centres[column]) * widening
    }
    return weighted
  })
}

/** Writes the running sums of `values` into one column of a table, starting at its second row. */
function accumulate(
  values: Float64Array,
  table: Float64Array | Float32Array,
  column: number,
  width: number,
): void {
  for (let row = 0, total = 0; row < values.length; row++)
    table[(row + 1) * width + column] = total += values[row]
}

function rowByRow(
  columns: readonly FillColumn[],
  { plan, seed, timeline, mask, first, count }: DrawsOnTimeline,
) {
  const sampler = new BootstrapSampler(plan, mask)
  const filled = columns.map(() => new Float64Array(mask.length))
  columns.forEach((fill, column) => fill(filled[column]))
  const weights = new Float64Array(mask.length)
  const weighted = columns.map(() => new Float64Array(count))
  for (let offset = 0; offset < count; offset++) {
    sampler.fillWeights(randomStream(seed, first + offset, timeline), weights)
    dotsWith(weights, filled).forEach((sum, column) => (weighted[column][offset] = sum))
  }
  return weighted
}
