// All the threads of an Electron process share one heap of 4 GB and one stock of WebAssembly memories, and a thread
// that overruns its heap can abort the process. So in the app, each of the pool's tasks runs in a process of its own.
import { setTimeout as delay } from 'node:timers/promises'
import { app, utilityProcess } from 'electron'
import pLimit, { type LimitFunction } from 'p-limit'
import type { Outcome } from '@core/errors'
import { LostThreadError, READY_THREADS, type Workers } from '../pool/threads'
import type { Job } from '../pool/worker'

/** A process beyond the ready ones gives its memory back after this long without a task. */
const IDLE_MILLISECONDS = 60_000
/** What a dying process printed may arrive after the news of its end. */
const LAST_OUTPUT_MILLISECONDS = 100
const KEPT_CHARACTERS = 20_000

class ComputingProcess {
  isAlive = true
  idleTimer?: NodeJS.Timeout
  private readonly child: Electron.UtilityProcess
  private printed = ''
  private openJob?: { resolve(outcome: Outcome<unknown>): void; reject(error: LostThreadError): void }

  constructor(file: string) {
    this.child = utilityProcess.fork(file, [], {
      serviceName: 'Computing',
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    const { stderr } = this.child
    const note = (text: unknown): void => {
      this.printed = (this.printed + String(text)).slice(-KEPT_CHARACTERS)
    }
    stderr?.on('data', note)
    this.child.on('error', (_type, location) => note(location))
    this.child.on('message', (outcome: Outcome<unknown>) => this.openJob?.resolve(outcome))
    // Killing has no effect on a process that is still starting.
    this.child.on('spawn', () => this.isAlive || this.child.kill())
    this.child.on('exit', (code) => {
      this.isAlive = false
      // Electron removes the stream's listeners once this event is over.
      queueMicrotask(() => stderr?.off('data', note).on('data', note))
      void delay(LAST_OUTPUT_MILLISECONDS).then(() => this.openJob?.reject(this.lossAfter(code)))
    })
  }

  run(job: Job): Promise<Outcome<unknown>> {
    clearTimeout(this.idleTimer)
    return new Promise<Outcome<unknown>>((resolve, reject) => {
      this.openJob = { resolve, reject }
      this.child.postMessage(job)
    }).finally(() => (this.openJob = undefined))
  }

  stop(): void {
    clearTimeout(this.idleTimer)
    if (this.isAlive) this.child.kill()
    this.isAlive = false
    this.openJob?.reject(new LostThreadError('it was told to'))
  }

  private lossAfter(code: number): LostThreadError {
    const cause = /\b\w*Error: .*/.exec(this.printed)?.[0] ?? `its process exited with code ${code}`
    return new LostThreadError(cause, /out of memory|\bOOM\b/i.test(this.printed))
  }
}

/** Runs jobs on up to `count` processes, which start as they are needed. */
export class Processes implements Workers {
  private readonly limit: LimitFunction
  private readonly busy = new Set<ComputingProcess>()
  /** The last one used goes first, since its code is compiled and the others can then expire. */
  private idle: ComputingProcess[] = []
  private isClosed = false

  constructor(
    private readonly file: string,
    count: number,
  ) {
    this.limit = pLimit(count)
    void app.whenReady().then(() => {
      while (!this.isClosed && this.idle.length < Math.min(count, READY_THREADS))
        this.idle.push(new ComputingProcess(file))
    })
  }

  run(job: Job, { signal }: AbortController): Promise<Outcome<unknown>> {
    return new Promise((resolve, reject) => {
      let running: ComputingProcess | undefined
      signal.addEventListener('abort', () => {
        running?.stop()
        reject(new LostThreadError('it was told to'))
      })
      this.limit(async () => {
        await app.whenReady()
        if (signal.aborted || this.isClosed) throw new LostThreadError('it was told to')
        const taken = (running = this.take())
        return taken.run(job).finally(() => {
          running = undefined
          this.release(taken)
        })
      }).then(resolve, reject)
    })
  }

  close(): Promise<void> {
    this.isClosed = true
    for (const one of [...this.busy, ...this.idle]) one.stop()
    return Promise.resolve()
  }

  private take(): ComputingProcess {
    const taken = this.stillIdle().pop() ?? new ComputingProcess(this.file)
    this.busy.add(taken)
    return taken
  }

  private release(released: ComputingProcess): void {
    this.busy.delete(released)
    if (!released.isAlive) return
    this.idle.push(released)
    released.idleTimer = setTimeout(() => {
      if (this.stillIdle().length + this.busy.size > READY_THREADS) released.stop()
    }, IDLE_MILLISECONDS)
  }

  private stillIdle(): ComputingProcess[] {
    return (this.idle = this.idle.filter(({ isAlive }) => isAlive))
  }
}
