import type { z } from 'zod'
import type { Condition, DistressSummary } from '../data/distress'
import type { SampleSummary } from '../data/sampleModel'
import type { Source } from '../data/source'
import type { Document } from '../document/model'
import type { Criterion } from '../dominance/criteria'
import type { Plan } from '../resampling/plan'
import type { RunContext, Task } from '../task'

/** The fields of every result. */
export interface SampleResult extends SampleSummary {
  distress?: DistressSummary
  /** For independent samples, whose rows `observations` counts together. */
  samples?: { name: string; observations: number; from: string; to: string }[]
  warnings: string[]
}

/** The fields of every test's result. */
export interface TestResult extends SampleResult {
  criterion: Criterion
  /** For a behavioural criterion. */
  referencePoint?: number
  alpha: number
  seed: number
  resampling: Plan
  /** `count` is of the windows, tested or not. */
  rolling?: { window: number; step: number; count: number }
}

export interface Analysis<Options, Result> {
  schema: z.ZodType<Options>
  /** The tasks of its own that `compute` sends to the pool. */
  tasks: Task<never, unknown>[]
  /** Runs on the main thread, so it only prepares tasks and gathers what they return. */
  compute(options: Options, sources: readonly Source[], context: RunContext): Promise<Result>
  /** Needs nothing but the result, so that a stored result can be shown without its data. */
  present(result: Result): Document
  /** What marks distress under these options, for an analysis that has the setting. */
  distressConditions?(options: Options, sources: readonly Source[]): Condition[]
}
