import { without, type RollingTest } from '../rolling/rollingTest'
import type { BenchmarkTestOptions } from './options'
import { benchmarkTestSample } from './prepare'
import type { BenchmarkTestResult } from './result'

type Decided = BenchmarkTestResult & { kind: string; rejected: boolean | null }
type BenchmarkTestWindow = Omit<Decided, 'curves' | 'distribution'>

/** `claimOf` words the null, and `findingOf` what a rejection shows. Each must read well after "that". */
export const benchmarkRollingTest = <
  Options extends Omit<BenchmarkTestOptions, 'resampling'>,
  Result extends Decided,
>(
  kind: Result['kind'],
  claimOf: (benchmark: string) => string,
  findingOf: (benchmark: string) => string,
): RollingTest<Options, BenchmarkTestWindow, Result> => ({
  kind,
  sampleOf: benchmarkTestSample,
  claimCount: () => 1,
  trimmed: (result: Decided) => without(result, 'curves', 'distribution'),
  plotted: ({ benchmark, statistic, pValue }) => [{ claim: claimOf(benchmark), statistic, pValue }],
  outcomeOf: ({ benchmark, rejected }) => ({
    words: `${rejected === null ? 'do not settle whether' : rejected ? 'show that' : 'give no evidence that'} ${findingOf(benchmark)}`,
    rejectsAny: rejected === true,
  }),
})
