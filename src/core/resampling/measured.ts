import type { Distance } from '../dominance/distances'
import { median } from '../numeric'
import type { RunTask } from '../task'
import { inParts, type Contrasts } from './contrasts'
import { methodInWords, type BootstrapMethod } from './methods'
import type { Plan } from './plan'
import { volatilityTask } from './volatility'

/**
 * How often published methods reject a true claim at the 5% level, in percent. A test checks that these match
 * docs/evidence.md.
 */
export const MEASURED_SIZES = {
  /** On two GARCH series, at order 1. */
  onGarch: {
    stationary: 10.0,
    block: 10.8,
    moving: 11.2,
    circular: 9.8,
    iid: 11.2,
    gaussian: 11.5,
  } satisfies Record<BootstrapMethod, number>,
  /** The default efficiency test on short GARCH samples, from the shortest up. */
  shortEfficiency: [
    { rows: 60, prospect: 10.2, markowitz: 10.2 },
    { rows: 120, prospect: 9.6, markowitz: 10.1 },
    { rows: 240, prospect: 8.1, markowitz: 8.4 },
  ],
  subsampledMaximality: 8.6,
  publishedMinimum: 37.5,
  lintonPostWhang: { subsampled: 98.0, drawn: 100.0 },
}

export interface DistanceSize {
  distance: Distance
  sharpening?: 'contactSet' | 'numericalDelta'
  order: number
  rows: number
  rate: number
}

/**
 * Each size above 8% in the tables of distances in docs/evidence.md, from the shortest sample up. All are of pairs under
 * the default bootstrap on GARCH rows. A test checks that none is missing.
 */
export const EXCESSIVE_DISTANCE_SIZES: DistanceSize[] = [
  { distance: 'supremum', sharpening: 'numericalDelta', order: 1, rows: 60, rate: 8.8 },
  { distance: 'supremum', sharpening: 'numericalDelta', order: 1, rows: 120, rate: 8.6 },
  { distance: 'supremum', order: 6, rows: 120, rate: 9.5 },
  { distance: 'supremum', sharpening: 'contactSet', order: 6, rows: 120, rate: 9.5 },
  { distance: 'supremum', sharpening: 'numericalDelta', order: 6, rows: 120, rate: 9.5 },
  { distance: 'l1', order: 6, rows: 120, rate: 9.7 },
  { distance: 'l1', sharpening: 'contactSet', order: 6, rows: 120, rate: 9.7 },
  { distance: 'l1', sharpening: 'numericalDelta', order: 6, rows: 120, rate: 9.7 },
  { distance: 'l2', order: 6, rows: 120, rate: 9.6 },
  { distance: 'l2', sharpening: 'contactSet', order: 6, rows: 120, rate: 9.6 },
]

/** A volatility ratio above this gets a warning. On 500 independent rows, about one sample in a hundred exceeds it. */
const LASTING_VOLATILITY = 1.7

/** Warns when a bootstrap without the cautious corrections is used on data on which it was measured to over-reject. */
export async function volatilityWarnings(plan: Plan, contrasts: Contrasts, run: RunTask): Promise<string[]> {
  if (plan.method === 'subsample' || !plan.recentre || (plan.cautious && plan.automaticBlockSize)) return []
  const ratios = await Promise.all(inParts(contrasts).map((part) => run(volatilityTask, part)))
  if (median(ratios.flat()) < LASTING_VOLATILITY) return []
  return [
    `The series have long calm and wild spells that they do not share. On two simulated series of that kind, the published ${methodInWords(plan.method)} rejected a true claim in ${MEASURED_SIZES.onGarch[plan.method]}% of samples at the 5% level. Trust only a p-value well below the level, or use the cautious stationary bootstrap with an automatic block size.`,
  ]
}
