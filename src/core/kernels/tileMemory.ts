import { Workspace, type Kernels } from './kernels'

/** The resamples in a tile. */
export const LANES = 8

let workspace: Workspace | undefined

/** Lends zeroed arrays of these lengths. A thread has one such memory, so loans must not nest. */
export function withTileMemory<Name extends string, Value>(
  lengths: Record<Name, number>,
  use: (kernels: Kernels, arrays: Record<Name, Float64Array>) => Value,
): Value {
  const arrays = (workspace ??= new Workspace()).layOut(lengths)
  for (const array of Object.values<Float64Array>(arrays)) array.fill(0)
  return use(workspace.kernels, arrays)
}
