import type { Sample } from '../../data/sample'
import type { Source } from '../../data/source'
import type { TableBlock } from '../../document/model'
import type { TestResult } from '../analysis'

/** What `rolling` adds to a test's result, whose own fields stay those of the whole period. */
export interface RollingFields<Window> {
  /** In order of time. While the run goes on, those so far. */
  windows?: Window[]
  /** Those on which the test cannot run. */
  skippedWindows?: { from: string; to: string; reason: string }[]
}

export interface PlottedTest {
  claim: string
  statistic: number
  pValue: number
  /** Where p is only bounded: the highest that it can be. */
  pValueUpperBound?: number
  /** Where those bounds left the verdict open: that of the second test. */
  pValueOfFixedMixes?: number
}

export interface TestOutcome {
  /** Completes a sentence that starts "the data". */
  words: string
  /** The words of a weaker outcome that this one includes. */
  implies?: string
  rejectsAny: boolean
  /** What the outcome is about, if that is only a part of the result, such as one pair among many. */
  subject?: string
}

/** What an analysis must provide to be repeated over rolling windows. */
export interface RollingTest<Options, Window extends TestResult, Result extends Window> {
  kind: string
  /** The rows that the windows are cut from. */
  sampleOf(options: Options, sources: readonly Source[]): Sample
  /** The number of claims that each window tests. */
  claimCount(sample: Sample, options: Options): number
  /** The result without its chart data, to keep each window small. */
  trimmed(result: Result): Window
  plotted(window: Window, whole: Result): PlottedTest[]
  outcomeOf(window: Window, whole: Result): TestOutcome
  tables?(windows: readonly Window[], whole: Result): TableBlock[]
}

export const without = <Value extends object, Key extends keyof Value>(
  value: Value,
  ...keys: Key[]
): Omit<Value, Key> =>
  Object.fromEntries(Object.entries(value).filter(([key]) => !keys.includes(key as Key))) as Omit<Value, Key>
