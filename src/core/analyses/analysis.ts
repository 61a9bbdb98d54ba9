import type { z } from 'zod'
import type { SampleSummary } from '../data/sample'
import type { Source } from '../data/source'
import type { Criterion } from '../dominance/criteria'
import type { Document } from '../report/document/model'
import type { Plan } from '../resampling/plan'
import type { RunContext, Task } from '../task'

/** The fields of every test's result. */
export interface TestResult extends SampleSummary {
  criterion: Criterion
  alpha: number
  seed: number
  resampling: Plan
  warnings: string[]
}

export interface Analysis<Options, Result> {
  schema: z.ZodType<Options>
  /** The tasks of its own that `compute` sends to the pool. */
  tasks: Task<never, unknown>[]
  /** Runs on the main thread, so it only prepares tasks and gathers what they return. */
  compute(options: Options, sources: readonly Source[], context: RunContext): Promise<Result>
  /** Needs nothing but the result, so that a stored result can be shown without its data. */
  present(result: Result): Document
}
