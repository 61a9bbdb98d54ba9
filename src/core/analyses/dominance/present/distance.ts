import { isIntegral } from '../../../dominance/distances'
import { REFERENCES } from '../../common/references'
import type { DominanceResult } from '../result'

type Settings = Partial<Pick<DominanceResult, 'distance' | 'contactSet' | 'numericalDelta'>>

export const distanceReferences = ({ distance, contactSet, numericalDelta }: Settings): string[] => [
  ...(isIntegral(distance) || contactSet ? [REFERENCES.lintonSongWhang] : []),
  ...(numericalDelta ? [REFERENCES.hongLi] : []),
]
