// The interface to the WebAssembly SIMD kernels, whose AssemblyScript source is in `assembly/`. They are fast versions
// of the inner loops: sorting, drawing blocks, the weighted pass of dominance/pass.ts, and the efficiency test's
// bounds.
import { BINARY } from './binary.js'

/** An array is passed as its `byteOffset`. */
type Address = number
type Series = [values: Address, rows: Address, count: number]
type Steps = [values: Address, rows: Address, signs: Address, count: number]

/** What `assembly/index.ts` exports. Nothing there checks a bound, so a caller must make room first. */
export interface Kernels {
  markBlocks(
    scheme: number,
    rows: number,
    blockSize: number,
    random: Address,
    lane: Address,
    testedBefore: Address,
    lengths: Address,
  ): number
  sumBlocks(
    scheme: number,
    rows: number,
    blockSize: number,
    random: Address,
    sums: Address,
    testedBefore: Address,
    lengths: Address,
    runningSums: Address,
    rowBytes: number,
  ): number
  mark(start: number, end: number, lane: Address, testedBefore: Address): number
  weighPicks(tile: Address, rows: number, mask: Address, centre: Address, factors: Address): void
  walkStraight(
    order: number,
    from: Address,
    to: Address,
    tile: Address,
    state: Address,
    isLarge: boolean,
  ): void
  walkCurved(
    order: number,
    from: Address,
    to: Address,
    tile: Address,
    state: Address,
    isResumed: boolean,
  ): Address
  walkWhole(
    order: number,
    steps: Address,
    stops: Address,
    count: number,
    tile: Address,
    lanes: Address,
    moments: Address,
    extremes: Address,
  ): void
  addMoments(curveValues: Address, points: Address, count: number, lanes: Address, moments: Address): void
  sortValues(values: Address, count: number, sorted: Address, order: Address, ends: Address): void
  mergeSorted(...words: [...a: Series, ...b: Series, values: Address, rows: Address, signs: Address]): void
  tabulateSlopes(weights: Address, count: number, sign: number, hasCentre: boolean, slopes: Address): void
  keepPositive(...words: [...centre: Series, slopes: Address]): number
  linearPeak(
    ...words: [
      ...pooled: Steps,
      ...centre: Series,
      returns: Address,
      slopes: Address,
      start: number,
      end: number,
      threshold: Address,
    ]
  ): number
  stepPeak(
    ...words: [...pooled: Steps, weights: Address, low: number, high: number, tie: number, threshold: Address]
  ): number
  stepBound(envelope: Address, count: number, entryBytes: number, steps: Address): number
  extendRowRanges(returns: Address, count: number, margin: number, highest: Address, lowest: Address): void
  mixColumns(columns: Address, weights: Address, count: number, stride: number, mix: Address): void
  subtractCurve(
    returns: Address,
    rowWeights: Address,
    rows: number,
    order: number,
    low: number,
    step: number,
    points: number,
    bins: Address,
    base: Address,
    differences: Address,
  ): void
  leastOutsideContact(from: Address, to: Address, points: number, band: number, reach: number): number
  leastOfHigher(from: Address, to: Address, start: number, end: number): number
  greatestOfHigher(from: Address, to: Address, points: number): number
  keepsSides(from: Address, to: Address, points: number, band: number): number
  markThresholds(...words: [...sorted: Series, low: number, high: number, tie: number]): void
}

export interface Exports extends Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): void }
}

// TypeScript declares WebAssembly only with the DOM types, which core does not load.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: Exports }
}

const PAGE_BYTES = 65_536
const CACHE_LINE_BYTES = 64

let compiled: object | undefined

/** The kernels, with a memory of their own. */
export class Workspace {
  readonly kernels = new WebAssembly.Instance((compiled ??= new WebAssembly.Module(BINARY))).exports
  /** The start of the memory, which holds the kernels' own static data. */
  private readonly reservedBytes = this.kernels.memory.buffer.byteLength

  /** Allocates arrays of these lengths in the kernels' memory. All arrays from earlier calls become invalid. */
  layOut<Name extends string>(lengths: Record<Name, number>): Record<Name, Float64Array> {
    let end = this.reservedBytes
    const places = Object.entries<number>(lengths).map(([name, length]) => {
      const start = end
      end += Math.ceil((length * Float64Array.BYTES_PER_ELEMENT) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES
      return { name, start, length }
    })
    const { memory } = this.kernels
    if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES))
    const arrays = places.map(({ name, start, length }) => [
      name,
      new Float64Array(memory.buffer, start, length),
    ])
    return Object.fromEntries(arrays) as Record<Name, Float64Array>
  }
}
