// What the two steps say together. `rejected` and `certified` speak of the search alone.
import { rejects } from '../../resampling/inference'
import type { EfficiencyResult, FixedMixes } from './result'

type Steps = Pick<EfficiencyResult, 'rejected' | 'fixedMixes' | 'pValueBounds' | 'alpha'>

/** The second step, if the finding rests on it. */
export const refutingMixes = ({ rejected, fixedMixes, alpha }: Steps): FixedMixes | undefined =>
  rejected === null && fixedMixes && rejects(fixedMixes.pValue, alpha) ? fixedMixes : undefined

/** Null when neither step settles the question. */
export const isRefuted = (result: Steps): boolean | null => (refutingMixes(result) ? true : result.rejected)

/** The least level at which either step rejects. The fixed mixes count only at levels that the search leaves open. */
export const pValueOfBothSteps = ({ pValueBounds: [low, high], fixedMixes }: Steps): number =>
  Math.min(high, Math.max(low, fixedMixes?.pValue ?? high))
