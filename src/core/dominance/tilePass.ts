// `gapsOn` for a tile of resamples at once (see kernels/tileMemory.ts), by the WebAssembly SIMD kernels.
// kernels/assembly/steps.ts describes the memory layout.
import type { Kernels } from '../kernels/kernels'
import { LANES } from '../kernels/tileMemory'
import { TIE } from '../numeric'
import { orderOf } from './criteria'
import type { EvaluationPoints } from './evaluationPoints'
import { sidesOf, type Side } from './gaps'
import { signChanges, valueAhead } from './taylor'
import type { TileLeads } from './tileLeads'

const STEP = { numbers: 3, words: 6, bytes: 24 }
const TILE_ROW_BYTES = LANES * Float64Array.BYTES_PER_ELEMENT
const CACHE_BYTES = 2 ** 21
const [HIGHEST, LOWEST, FIRST_ORDER] = [0, LANES, 2 * LANES]

export const stepsLength = ({ values }: EvaluationPoints): number => STEP.numbers * values.length
export const stateLength = ({ criterion }: EvaluationPoints): number =>
  FIRST_ORDER + orderOf(criterion) * LANES

/** Arrays in the kernels' memory. Lane k of the tile has the weight of row t at `t · LANES + k`. */
export interface PassMemory {
  tile: Float64Array
  steps: Float64Array
  state: Float64Array
  /**
   * A tile row for each curve value that the lead points need, and a last one for unwanted output. Pairs may share it.
   */
  curveValues: Float64Array
}

export class TilePass {
  /** Each lane's gaps, after `run`. */
  readonly forward = new Float64Array(LANES)
  readonly backward = new Float64Array(LANES)
  private readonly order: number
  /** The index in `state` of the curve of the tested order. */
  private readonly curve: number
  private readonly sides: [Side, Side]
  private readonly anchors = new Float64Array(LANES)
  private readonly derivatives: Float64Array
  private position = 0

  /** With `leads`, each run also adds to their moments. */
  constructor(
    private readonly kernels: Kernels,
    private readonly evaluationPoints: EvaluationPoints,
    private readonly memory: PassMemory,
    private readonly leads?: TileLeads,
  ) {
    this.order = orderOf(evaluationPoints.criterion)
    this.curve = FIRST_ORDER + (this.order - 1) * LANES
    this.sides = sidesOf(evaluationPoints)
    this.derivatives = new Float64Array(this.order)
    writeSteps(evaluationPoints, memory.steps)
    writeOutputAddresses(memory, leads?.stops ?? [])
  }

  /** From order 3, `lasts` gives each lane its own last step, as subsamples need. */
  run(lasts?: readonly number[]): void {
    this.findGaps(lasts)
    const { leads } = this
    if (!leads || leads.stops.length === 0) return
    const { stops } = leads
    const { state, curveValues } = this.memory
    this.walkTo(stops[stops.length - 1])
    if (this.order > 2)
      curveValues.set(state.subarray(FIRST_ORDER + LANES, this.curve), (1 + stops.length) * LANES)
    leads.add()
  }

  private findGaps(lasts?: readonly number[]): void {
    const { criterion, first, pivot, values } = this.evaluationPoints
    const [loss, gain] = this.sides
    const end = values.length - 1
    this.position = 0
    // Loops, since `fill` and `copyWithin` cost more than a short pass does.
    const { state } = this.memory
    for (let index = 0; index < state.length; index++) state[index] = 0
    for (let lane = 0; lane < LANES; lane++) this.forward[lane] = this.backward[lane] = this.anchors[lane] = 0
    if (criterion === 1) {
      this.walkTo(end)
      this.addGaps(1)
    } else if (criterion === 'prospect') {
      const hasLosses = this.scanSide(loss)
      this.anchorAt(pivot)
      if (hasLosses) this.addGaps(-1)
      if (this.scanSide(gain)) this.addGaps(1)
    } else if (criterion === 'markowitz') {
      if (this.scanSide(loss)) this.addGaps(1)
      if (!this.scanSide(gain)) return
      this.anchorAt(end)
      this.addGaps(-1)
    } else if (!lasts) {
      if (this.scanSide(loss)) this.addGaps(1)
    } else if (this.scanSide([first, first])) {
      for (const lane of [...lasts.keys()].sort((one, other) => lasts[one] - lasts[other])) {
        this.walkTo(lasts[lane])
        if (lasts[lane] >= first) this.addGaps(1, lane, lane + 1)
      }
    }
  }

  /** Leaves the side's highest and lowest values in the state. False if the side is empty. */
  private scanSide([first, last]: Side): boolean {
    if (first > last) return false
    const { state } = this.memory
    this.walkTo(first)
    for (let lane = 0; lane < LANES; lane++)
      state[HIGHEST + lane] = state[LOWEST + lane] = state[this.curve + lane]
    this.walkTo(last)
    return true
  }

  /** Records the curve at `step` as the anchor from which a side is measured. The extremes are left as they were. */
  private anchorAt(step: number): void {
    const { state } = this.memory
    const extremes = step > this.position ? state.slice(HIGHEST, FIRST_ORDER) : []
    this.walkTo(step)
    state.set(extremes, HIGHEST)
    for (let lane = 0; lane < LANES; lane++) this.anchors[lane] = state[this.curve + lane]
  }

  /** Adds a side's gaps. On that side the difference curve is `sign` · (curve − anchor). */
  private addGaps(sign: number, from = 0, to = LANES): void {
    const { state } = this.memory
    const [above, below] = sign > 0 ? [this.forward, this.backward] : [this.backward, this.forward]
    for (let lane = from; lane < to; lane++) {
      above[lane] += Math.max(0, state[HIGHEST + lane] - this.anchors[lane])
      below[lane] += Math.max(0, this.anchors[lane] - state[LOWEST + lane])
    }
  }

  private walkTo(step: number): void {
    if (step <= this.position) return
    const { kernels, order } = this
    const { tile, steps, state } = this.memory
    const to = steps.byteOffset + step * STEP.bytes
    let from = steps.byteOffset + this.position * STEP.bytes
    this.position = step
    if (order <= 2)
      return kernels.walkStraight(
        order,
        from,
        to,
        tile.byteOffset,
        state.byteOffset,
        tile.byteLength > CACHE_BYTES,
      )
    for (let isResumed = false; ; isResumed = true) {
      from = kernels.walkCurved(order, from, to, tile.byteOffset, state.byteOffset, isResumed)
      if (from === to) return
      this.includeTurningPoints(steps[((from - steps.byteOffset) / STEP.bytes) * STEP.numbers])
    }
  }

  private includeTurningPoints(width: number): void {
    const { derivatives, order } = this
    const { state } = this.memory
    for (let lane = 0; lane < LANES; lane++) {
      for (let index = 0; index < order; index++)
        derivatives[index] = state[FIRST_ORDER + index * LANES + lane]
      for (const ahead of signChanges(derivatives, order - 2, width)) {
        const value = valueAhead(derivatives, order - 1, ahead)
        state[HIGHEST + lane] = Math.max(state[HIGHEST + lane], value)
        state[LOWEST + lane] = Math.min(state[LOWEST + lane], value)
      }
    }
  }
}

export function writeSteps(
  { values, rows, signs, criterion, first, last }: EvaluationPoints,
  steps: Float64Array,
): void {
  const words = new Uint32Array(steps.buffer, steps.byteOffset, 2 * steps.length)
  let firstTied = 0
  for (let step = 0; step < values.length - 1; step++) {
    const width = values[step + 1] - values[step]
    const isInRange = width >= TIE && Math.max(first, firstTied) <= Math.min(last, step)
    if (width >= TIE) firstTied = step + 1
    steps[STEP.numbers * step] = criterion === 1 ? Number(isInRange) : width
    steps[STEP.numbers * step + 1] = signs[step]
    words[STEP.words * step + 4] = rows[step] * TILE_ROW_BYTES
  }
}

/** Every step writes the curve to the slot of the next stop, so what remains there is the value at that stop. */
function writeOutputAddresses({ steps, curveValues }: PassMemory, stops: readonly number[]): void {
  const words = new Uint32Array(steps.buffer, steps.byteOffset, 2 * steps.length)
  let step = 0
  const writeUpTo = (stop: number, slot: number): void => {
    const address = curveValues.byteOffset + slot * TILE_ROW_BYTES
    for (; step < stop; step++) words[STEP.words * step + 5] = address
  }
  stops.forEach((stop, index) => writeUpTo(stop, 1 + index))
  writeUpTo(steps.length / STEP.numbers, curveValues.length / LANES - 1)
}
