// All the threads of an Electron process share one heap of 4 GB and about 100 WebAssembly memories. A thread that uses up
// the shared heap aborts the app, but one that reaches a limit of its own only fails its task.
import type { Layout } from '../layout'
import { Pool } from '../pool/pool'
import { defaultPoolSize } from '../pool/size'
import { Processes } from './processes'

/** The rest of the heap is left to the main thread, which holds the results. */
const THREADS_MEGABYTES = 2560
/** With more, a thread's heap would be too small for a million rows. Each also keeps up to five WebAssembly memories. */
const MOST_THREADS = 12

export function desktopPool({ worker, fileProcess }: Layout): Pool {
  const threads = defaultPoolSize(MOST_THREADS)
  return new Pool(worker, threads, {
    heapMegabytes: Math.floor(THREADS_MEGABYTES / threads),
    workersForFiles: (count) => new Processes(fileProcess, count),
  })
}
