import { BINARY } from './binary.js'

/** The resamples in a tile. */
export const LANES = 8

/** What `assembly/index.ts` exports. An array is passed as its `byteOffset`. */
export interface Kernels {
  weighPicks(tile: number, rows: number, mask: number, centre: number, factors: number): void
  walkStraight(order: number, from: number, to: number, tile: number, state: number): void
  walkCurved(order: number, from: number, to: number, tile: number, state: number, isResumed: boolean): number
}

interface Exports extends Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): void }
}

// Its types come only with the DOM's, which core does without.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: Exports }
}

const PAGE_BYTES = 65_536
const CACHE_LINE_BYTES = 64

let loaded: Exports | undefined

/** Lends zeroed arrays of these lengths in the kernels' memory. A thread has one such memory, so loans must not nest. */
export function withKernels<Name extends string, Value>(
  lengths: Record<Name, number>,
  use: (kernels: Kernels, arrays: Record<Name, Float64Array>) => Value,
): Value {
  const kernels = (loaded ??= new WebAssembly.Instance(new WebAssembly.Module(BINARY)).exports)
  let end = 0
  const places = Object.entries<number>(lengths).map(([name, length]) => {
    const start = end
    end += Math.ceil((length * Float64Array.BYTES_PER_ELEMENT) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES
    return { name, start, length }
  })
  const { memory } = kernels
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES))
  const arrays = places.map(({ name, start, length }) => [
    name,
    new Float64Array(memory.buffer, start, length).fill(0),
  ])
  return use(kernels, Object.fromEntries(arrays) as Record<Name, Float64Array>)
}
