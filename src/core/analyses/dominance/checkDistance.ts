import { isBehavioural } from '../../dominance/criteria'
import { isIntegral } from '../../dominance/distances'
import { InputError } from '../../errors'
import type { DominanceOptions } from './options'

type Settings = Pick<
  DominanceOptions,
  'criterion' | 'distance' | 'contactSet' | 'numericalDelta' | 'resampling'
>

/** Refuses the distances and the ways of sharpening that have no meaning with the other settings. */
export function checkDistance({
  criterion,
  distance,
  contactSet,
  numericalDelta,
  resampling,
}: Settings): void {
  if (isIntegral(distance) && isBehavioural(criterion)) {
    throw new InputError(
      'Prospect and Markowitz dominance are tested by the widest gap, not by an area. Choose other investors (criterion), or set the distance between the curves (distance) to supremum.',
    )
  }
  if (!numericalDelta || resampling.method === 'subsample') return
  if (contactSet) {
    throw new InputError(
      'A bootstrap can be sharpened in only one way at a time. Turn off either contactSet or numericalDelta.',
    )
  }
  if (resampling.recentre === false && resampling.method !== 'gaussian') {
    throw new InputError(
      'The numerical delta method needs recentred draws. Turn recentring (recentre) on, or turn off numericalDelta.',
    )
  }
}
