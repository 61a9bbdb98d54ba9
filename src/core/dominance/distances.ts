/** How a violation of dominance is measured: by the widest gap, by its area, or by the area of its square. */
export const DISTANCES = ['supremum', 'l1', 'l2'] as const
export type Distance = (typeof DISTANCES)[number]

export const USUAL_DISTANCE = 'supremum' satisfies Distance

export const isIntegral = (distance: Distance = USUAL_DISTANCE): distance is 'l1' | 'l2' =>
  distance !== 'supremum'

/** Doubling the gap multiplies the distance by 2 to this power. */
export const powerOf = (distance: Distance = USUAL_DISTANCE): 1 | 2 => (distance === 'l2' ? 2 : 1)

interface DistanceWords {
  /** Its name in a drop-down list. */
  label: string
  /** Its name in the middle of a sentence. */
  name: string
  help: string
}

export const DISTANCE_WORDS: Record<Distance, DistanceWords> = {
  supremum: {
    label: 'Widest gap',
    name: 'the widest gap',
    help: 'Judges a claim where it fails most.',
  },
  l1: {
    label: 'Area of the gap (L1)',
    name: 'the area of the gap',
    help: 'Adds up the gap wherever a claim fails.',
  },
  l2: {
    label: 'Area of the squared gap (L2)',
    name: 'the area of the squared gap',
    help: 'Adds up the gap, and weighs wide parts more.',
  },
}
