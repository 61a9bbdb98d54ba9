// `TilePass` for the commonest case: order 1 or 2 over all returns, on a short series. Many series make millions of such
// passes, so each is one call of a kernel.
import type { Kernels } from '../kernels/kernels'
import { LANES } from '../kernels/tileMemory'
import type { EvaluationPoints } from './evaluationPoints'
import type { TileLeads } from './tileLeads'
import { writeSteps, type PassMemory } from './tilePass'

/** The kernel goes through the tile twice, which costs more than it saves once the tile outgrows the nearest caches. */
const MOST_TILE_BYTES = 2 ** 17

export const fitsWholePass = ({ criterion, signs }: EvaluationPoints, tile: Float64Array): boolean =>
  (criterion === 1 || criterion === 2) && tile.byteLength <= MOST_TILE_BYTES && !signs.includes(0)

export class WholePass {
  /** Each lane's gaps, after `run`. Pairs that share a state share these too. */
  readonly forward: Float64Array
  readonly backward: Float64Array
  private readonly walk: () => void

  /** Each run also adds to the moments of `leads`. */
  constructor(kernels: Kernels, evaluationPoints: EvaluationPoints, memory: PassMemory, leads: TileLeads) {
    const order = evaluationPoints.criterion === 1 ? 1 : 2
    const { stops, count, lanes, moments } = leads.asStops(evaluationPoints.values.length - 1)
    // Reading `byteOffset` is slow.
    const [steps, tile, state] = [memory.steps, memory.tile, memory.state].map(({ byteOffset }) => byteOffset)
    this.walk = () => kernels.walkWhole(order, steps, stops, count, tile, lanes, moments, state)
    this.forward = memory.state.subarray(0, LANES)
    this.backward = memory.state.subarray(LANES, 2 * LANES)
    writeSteps(evaluationPoints, memory.steps)
  }

  run(): void {
    this.walk()
    const { backward } = this
    for (let lane = 0; lane < LANES; lane++) backward[lane] = 0 - backward[lane]
  }
}
