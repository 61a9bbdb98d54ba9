import { DISTANCE_WORDS, isIntegral } from '../../../dominance/distances'
import { REFERENCES } from '../../common/references'
import type { DominanceResult } from '../result'

type Settings = Partial<Pick<DominanceResult, 'distance' | 'contactSet' | 'numericalDelta'>>

/** What sets the test apart from the usual one, as phrases to follow its name. */
export const distancePhrases = ({ distance, contactSet, numericalDelta }: Settings): string[] => [
  ...(isIntegral(distance) ? [`by ${DISTANCE_WORDS[distance].name}`] : []),
  ...(contactSet ? ['with the contact set'] : []),
  ...(numericalDelta ? ['with the numerical delta method'] : []),
]

/** For the chart of the difference, whose dots would otherwise suggest that the widest gap was tested. */
export const areaCaption = ({ distance }: Settings): string =>
  isIntegral(distance)
    ? ` The tests measure the shaded area on each side of zero${distance === 'l2' ? ', with its height squared' : ''}, not just the widest gap.`
    : ''

export function sharpeningSentences({ distance, contactSet, numericalDelta }: Settings): string[] {
  if (numericalDelta) {
    return [
      'Draws are sharpened by the numerical delta method: each measures how the statistic changes when the sample’s curves are moved in the direction of that draw. The step is T^(−1/32), for T rows.',
    ]
  }
  if (!contactSet) return []
  const effect = isIntegral(distance) ? 'are left out of their areas' : 'do not raise its critical value'
  return [`Draws are sharpened by the contact set: returns at which a claim clearly holds ${effect}.`]
}

export const distanceReferences = ({ distance, contactSet, numericalDelta }: Settings): string[] => [
  ...(isIntegral(distance) || contactSet ? [REFERENCES.lintonSongWhang] : []),
  ...(numericalDelta ? [REFERENCES.hongLi] : []),
]
