// Reusable arrays in the kernels' memory. A search may sort and score a million portfolios, and copying each into the
// same arrays is far cheaper than allocating new ones.
import { Workspace } from './kernels'

type ArrayKind<View> = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => View

const viewOf = <View>(Kind: ArrayKind<View>, { buffer, byteOffset, length }: Float64Array): View =>
  new Kind(buffer, byteOffset, length)

function layOut(workspace: Workspace, capacity: number) {
  // The kernels may read one element past the end of a list.
  const room = capacity + 1
  const arrays = workspace.layOut({
    threshold: 1,
    input: room,
    ends: room,
    sorted: room,
    order: room,
    otherValues: room,
    otherRows: room,
    values: room,
    rows: room,
    signs: room,
    weights: room,
    slopes: 2 * room,
    returns: room,
    envelope: room,
  })
  const { threshold, input, ends, weights, slopes, returns } = arrays
  return {
    kernels: workspace.kernels,
    capacity,
    threshold,
    input,
    ends,
    weights,
    slopes,
    returns,
    envelope: { narrow: viewOf(Uint16Array, arrays.envelope), wide: viewOf(Uint32Array, arrays.envelope) },
    sorted: { values: arrays.sorted, rows: viewOf(Int32Array, arrays.order) },
    other: { values: arrays.otherValues, rows: viewOf(Int32Array, arrays.otherRows) },
    pooled: {
      values: arrays.values,
      rows: viewOf(Int32Array, arrays.rows),
      signs: viewOf(Int8Array, arrays.signs),
    },
  }
}

export type Scratch = ReturnType<typeof layOut>

let workspace: Workspace | undefined
let scratch: Scratch | undefined

/** Arrays with room for `count` numbers each. If they have to grow, those returned earlier become invalid. */
export function scratchFor(count: number): Scratch {
  if (!scratch || count > scratch.capacity) scratch = layOut((workspace ??= new Workspace()), count)
  return scratch
}

/** Sorts the start of `input` into `sorted`. */
export function sortInput({ kernels, input, sorted, ends }: Scratch, count: number): void {
  kernels.sortValues(
    input.byteOffset,
    count,
    sorted.values.byteOffset,
    sorted.rows.byteOffset,
    ends.byteOffset,
  )
}

/** The values in ascending order, and the position that each came from, at the start of the scratch's `sorted`. */
export function sortInScratch(values: ArrayLike<number>, room = values.length): Scratch {
  const roomy = scratchFor(room)
  roomy.input.set(values)
  sortInput(roomy, values.length)
  return roomy
}
