// Reading or writing a large file makes strings and arrays so large that one of them can overrun a thread's heap limit
// by more than V8 can recover from, which aborts the whole process. So the app runs those tasks in other processes.
import { setTimeout as delay } from 'node:timers/promises'
import { app, utilityProcess } from 'electron'
import pLimit, { type LimitFunction } from 'p-limit'
import type { Outcome } from '@core/errors'
import { LostThreadError, type Workers } from '../pool/threads'
import type { Job } from '../pool/worker'

/** What a dying process printed may arrive after the news of its end. */
const LAST_OUTPUT_MILLISECONDS = 100
const KEPT_CHARACTERS = 20_000

class FileProcess {
  isAlive = true
  private readonly child: Electron.UtilityProcess
  private printed = ''
  private openJob?: { resolve(outcome: Outcome<unknown>): void; reject(error: LostThreadError): void }

  constructor(file: string) {
    this.child = utilityProcess.fork(file, [], {
      serviceName: 'Files',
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
    return new Promise<Outcome<unknown>>((resolve, reject) => {
      this.openJob = { resolve, reject }
      this.child.postMessage(job)
    }).finally(() => (this.openJob = undefined))
  }

  stop(): void {
    if (this.isAlive) this.child.kill()
    this.isAlive = false
    this.openJob?.reject(new LostThreadError('it was told to'))
  }

  private lossAfter(code: number): LostThreadError {
    const cause = /\b\w*Error: .*/.exec(this.printed)?.[0] ?? `its process exited with code ${code}`
    return new LostThreadError(cause, /out of memory|\bOOM\b/i.test(this.printed))
  }
}

/** Runs jobs on up to `count` processes, of which one starts at once and the others as they are needed. */
export class Processes implements Workers {
  private readonly limit: LimitFunction
  private readonly busy = new Set<FileProcess>()
  /** The last one used goes first, since its code is compiled. */
  private idle: FileProcess[] = []
  private isClosed = false

  constructor(
    private readonly file: string,
    count: number,
  ) {
    this.limit = pLimit(count)
    void app.whenReady().then(() => {
      if (!this.isClosed) this.idle.push(new FileProcess(file))
    })
  }

  run(job: Job, { signal }: AbortController): Promise<Outcome<unknown>> {
    return new Promise((resolve, reject) => {
      let running: FileProcess | undefined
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
          this.busy.delete(taken)
          this.idle.push(taken)
        })
      }).then(resolve, reject)
    })
  }

  close(): Promise<void> {
    this.isClosed = true
    for (const one of [...this.busy, ...this.idle]) one.stop()
    return Promise.resolve()
  }

  private take(): FileProcess {
    this.idle = this.idle.filter(({ isAlive }) => isAlive)
    const taken = this.idle.pop() ?? new FileProcess(this.file)
    this.busy.add(taken)
    return taken
  }
}
