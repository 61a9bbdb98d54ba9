import { BINARY } from './binary.js'

/** An array is passed as its `byteOffset`. */
type At = number
type Series = [values: At, rows: At, count: number]
type Steps = [values: At, rows: At, signs: At, count: number]

/** What `assembly/index.ts` exports. Nothing there checks a bound, so a caller must make room first. */
export interface Kernels {
  markBlocks(
    scheme: number,
    rows: number,
    blockSize: number,
    random: At,
    lane: At,
    testedBefore: At,
    lengths: At,
  ): number
  sumBlocks(
    scheme: number,
    rows: number,
    blockSize: number,
    random: At,
    sums: At,
    testedBefore: At,
    lengths: At,
    runningSums: At,
    rowBytes: number,
  ): number
  mark(start: number, end: number, lane: At, testedBefore: At): number
  weighPicks(tile: At, rows: number, mask: At, centre: At, factors: At): void
  walkStraight(order: number, from: At, to: At, tile: At, state: At, isLarge: boolean): void
  walkCurved(order: number, from: At, to: At, tile: At, state: At, isResumed: boolean): At
  addMoments(readings: At, points: At, count: number, lanes: At, moments: At): void
  sortValues(values: At, count: number, sorted: At, order: At, ends: At): void
  mergeSorted(...words: [...a: Series, ...b: Series, values: At, rows: At, signs: At]): void
  tabulateSlopes(weights: At, count: number, sign: number, hasCentre: boolean, slopes: At): void
  keepPositive(...words: [...centre: Series, slopes: At]): number
  straightPeak(
    ...words: [
      ...pooled: Steps,
      ...centre: Series,
      returns: At,
      slopes: At,
      start: number,
      end: number,
      threshold: At,
    ]
  ): number
  stepPeak(
    ...words: [...pooled: Steps, weights: At, low: number, high: number, tie: number, threshold: At]
  ): number
  stepBound(envelope: At, count: number, entryBytes: number, steps: At): number
  widen(returns: At, count: number, margin: number, highest: At, lowest: At): void
  markStands(...words: [...sorted: Series, low: number, high: number, tie: number]): void
}

export interface Exports extends Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): void }
}

// Its types come only with the DOM's, which core does without.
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
  /** What the kernels keep there themselves. */
  private readonly reservedBytes = this.kernels.memory.buffer.byteLength

  /** Arrays of these lengths, which take the place of all earlier ones. */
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
