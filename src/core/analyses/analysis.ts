import type { Condition, DistressSummary } from '../data/distress'
import type { SampleSummary } from '../data/sampleModel'
import type { Source } from '../data/source'
import type { Document } from '../document/model'
import type { Criterion } from '../dominance/criteria'
import type { Plan } from '../resampling/plan'
import type { RunContext, Task } from '../task'
import type { CostModel } from './common/cost'

/** The fields of every result. */
export interface SampleResult extends SampleSummary {
  distress?: DistressSummary
  /** Only independent samples have this list. `observations` is then the total of their rows. */
  samples?: { name: string; observations: number; from: string; to: string }[]
  warnings: string[]
}

/** The fields of every test's result. */
export interface TestResult extends SampleResult {
  criterion: Criterion
  /** Only a behavioural criterion has a reference point. */
  referencePoint?: number
  alpha: number
  seed: number
  resampling: Plan
  /** `count` is the number of windows, including those that could not be tested. */
  rolling?: { window: number; step: number; count: number }
}

export interface Analysis<Options, Result> {
  /** The tasks that this analysis defines and that `compute` sends to the pool. */
  tasks: Task<never, unknown>[]
  cost: CostModel<Options>
  /** Runs on the main thread, so it only prepares tasks and gathers what they return. */
  compute(options: Options, sources: readonly Source[], context: RunContext): Promise<Result>
  /** Needs nothing but the result, so that a stored result can be shown without its data. */
  present(result: Result): Document
  /** Names the method and its seed in a sentence or two, for the footnote of a briefing. */
  methodInBrief(result: Result): string
  /** Returns the conditions that mark distress under these options. Only an analysis with that setting has it. */
  distressConditions?(options: Options, sources: readonly Source[]): Condition[]
}
