import { LANES, withTileMemory } from '../kernels/tileMemory'
import { range, sum } from '../numeric'
import type { Mask } from './draws'
import type { BootstrapPlan } from './plan'
import { randomStream } from './random'
import type { Slice } from './slices'
import { TileWeights, weightLengths } from './tileWeights'

/** A number for each row of a timeline, which `fill` adds to an array of zeros. */
export interface RowValues {
  timeline: number
  fill(values: Float64Array): void
}

/** Σ c_t·v_t for each column and draw, with the weights c that a test's draw of the same number has. */
export function weightedSums(
  columns: readonly RowValues[],
  { masks, plan, seed, first, count }: Slice & { masks: readonly Mask[]; plan: BootstrapPlan; seed: number },
): Float64Array[] {
  const offsets = masks.map((_, timeline) => sum(masks.slice(0, timeline).map(({ length }) => length + 1)))
  const lengths = {
    ...weightLengths(sum(masks.map(({ length }) => length + 1))),
    values: sum(columns.map(({ timeline }) => masks[timeline].length)),
    sums: LANES,
  }
  return withTileMemory(lengths, (kernels, memory) => {
    const weights = masks.map((mask, timeline) => new TileWeights(kernels, mask, memory, offsets[timeline]))
    let end = 0
    const laidOut = columns.map((column) => {
      const values = memory.values.subarray(end, (end += masks[column.timeline].length))
      column.fill(values)
      return { values, tile: memory.tile.subarray(offsets[column.timeline] * LANES) }
    })
    const sums = columns.map(() => new Float64Array(count))
    for (let done = 0; done < count; done += LANES) {
      weights.forEach((own, timeline) =>
        own.setDraws(
          plan,
          range(LANES).map((lane) => randomStream(seed, first + done + lane, timeline)),
        ),
      )
      laidOut.forEach(({ values, tile }, column) => {
        kernels.weighColumn(tile.byteOffset, values.length, values.byteOffset, memory.sums.byteOffset)
        for (let lane = 0; lane < LANES && done + lane < count; lane++)
          sums[column][done + lane] = memory.sums[lane]
      })
    }
    return sums
  })
}
