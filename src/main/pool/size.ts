import { availableParallelism, totalmem } from 'node:os'

export const MOST_THREADS = 256

/** A thread holds its code and a copy of the data, some 250 MB on long series. Half the memory is left to others. */
const BYTES_PER_THREAD = 2 ** 29

/** One thread for each core, as far as the memory allows. */
export function defaultPoolSize(most = MOST_THREADS): number {
  // A container's limit. Without one, Node gives 0, nothing or a huge number.
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity)
  return Math.max(1, Math.min(availableParallelism(), Math.floor(bytes / BYTES_PER_THREAD), most))
}
