import { without, type Roller } from '../rolling/roller'
import type { ChallengeOptions } from './options'
import { challengeSample } from './prepare'
import type { ChallengeResult } from './result'

type Decided = ChallengeResult & { kind: string; rejected: boolean | null }
type ChallengeWindow = Omit<Decided, 'curves' | 'distribution'>

/** `claimOf` is the claim under test, and `findingOf` what rejecting it finds. Both follow "that". */
export const challengeRoller = <Options extends Omit<ChallengeOptions, 'resampling'>, Result extends Decided>(
  kind: Result['kind'],
  claimOf: (benchmark: string) => string,
  findingOf: (benchmark: string) => string,
): Roller<Options, ChallengeWindow, Result> => ({
  kind,
  sampleOf: challengeSample,
  claimCount: () => 1,
  trimmed: (result: Decided) => without(result, 'curves', 'distribution'),
  plotted: ({ benchmark, statistic, pValue, pValueBounds }) => [
    {
      claim: claimOf(benchmark),
      statistic,
      pValue,
      ...(kind === 'efficiency' && { pValueCeiling: pValueBounds[1] }),
    },
  ],
  outcomeOf: ({ benchmark, rejected }) => ({
    words: `${rejected === null ? 'do not settle whether' : rejected ? 'show that' : 'give no evidence that'} ${findingOf(benchmark)}`,
    rejectsAny: rejected === true,
  }),
})
