// A tile is the row weights of eight resamples, interleaved so that SIMD instructions handle them together. Each
// resample is one lane of it: lane k has the weight of row t at index t · LANES + k.
import { Workspace, type Kernels } from './kernels'

/** The resamples in a tile. */
export const LANES = 8

let workspace: Workspace | undefined

/**
 * Calls `use` with zeroed arrays of these lengths. Every call on a thread reuses the same memory, so calls must not
 * nest.
 */
export function withTileMemory<Name extends string, Value>(
  lengths: Record<Name, number>,
  use: (kernels: Kernels, arrays: Record<Name, Float64Array>) => Value,
): Value {
  const arrays = (workspace ??= new Workspace()).layOut(lengths)
  for (const array of Object.values<Float64Array>(arrays)) array.fill(0)
  return use(workspace.kernels, arrays)
}
