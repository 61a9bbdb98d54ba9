import type { RunTask } from '@core/task'
import type { Estimate, RunStatus } from '@core/waiting'
import type { OnProgress } from './contract'

/** The run's own pace replaces the estimate once it has been watched this long. */
const PACE_SECONDS = 1.5

const now = (): number => performance.now() / 1000

/** Adds the stage and the time left to a run's reports of progress. */
export class RunMonitor {
  private readonly stages: string[] = []
  private share = 0
  /** The pace is measured from here, so that neither the preparations nor a stage count towards it. */
  private mark = { share: 0, at: now() }
  private endsAt?: number

  constructor(private readonly onProgress?: OnProgress) {}

  expect(estimate: Estimate): void {
    this.endsAt = now() + estimate.seconds
    this.onProgress?.(0, undefined, { ...this.status(), estimate })
  }

  readonly progress: OnProgress = (share, soFar) => {
    if (this.share === 0 || share < this.share) this.mark = { share, at: now() }
    this.share = share
    const [done, seconds] = [share - this.mark.share, now() - this.mark.at]
    if (done > 0 && seconds >= PACE_SECONDS) this.endsAt = now() + (seconds * (1 - share)) / done
    this.onProgress?.(share, soFar, this.status())
  }

  /** Gives a runner that reports when a task with a stage starts and ends. */
  watching(run: RunTask): RunTask {
    return async (task, input) => {
      const stage = task.stage?.(input)
      if (stage === undefined) return run(task, input)
      this.changeStages(() => this.stages.push(stage))
      try {
        return await run(task, input)
      } finally {
        this.mark = { share: this.share, at: now() }
        this.changeStages(() => this.stages.splice(this.stages.indexOf(stage), 1))
      }
    }
  }

  private changeStages(change: () => void): void {
    const [before] = this.stages
    change()
    if (this.stages[0] !== before) this.onProgress?.(this.share, undefined, this.status())
  }

  private status(): RunStatus {
    return { stage: this.stages.at(0), secondsLeft: this.endsAt && Math.max(0, this.endsAt - now()) }
  }
}
