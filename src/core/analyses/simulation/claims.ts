import { isComparison } from '../../models/designs/catalogue'
import type { Scenario, Truth } from '../../models/designs/scenario'
import { hasPublishedMinimum } from '../dominance/pairTests/adjust'
import type { Experiment } from './experiment'

export interface Claim {
  claim: string
  truth: Truth
  /** Tested by Linton, Maasoumi and Whang's recentred minimum, on which no verdict rests. */
  isPublished?: boolean
}

const STRONGEST_FIRST: Truth[] = ['true', 'nearly', 'unknown', 'false']

/**
 * Unwraps the part of a scenario that a test needs. The catalogue offers a test only for designs that have that part.
 */
export function partOf<Part>(part: Part | undefined): Part {
  if (!part) throw new Error('The design does not have the test')
  return part
}

function spanningClaims({ added, truth }: NonNullable<Scenario['spanning']>): Claim[] {
  if (added.length === 1) return [{ claim: 'Nobody gains by adding the candidate', truth }]
  return [
    { claim: 'Nobody gains by adding the candidates', truth },
    { claim: 'Nobody gains by adding the first alone', truth },
    { claim: 'Nobody gains by adding any other alone', truth: 'true' },
  ]
}

/** What each replication tests, in the order of its p-values. */
export function claimsOf(experiment: Experiment, scenario: Scenario): Claim[] {
  const { test, resampling } = experiment
  if (test === 'spanning') return spanningClaims(partOf(scenario.spanning))
  if (!isComparison(test)) {
    const { benchmark, truth } = partOf(scenario[test === 'efficiency' ? test : 'admissibility'])
    return [
      {
        claim: `${benchmark} ${test === 'efficiency' ? 'dominates every mix' : 'is dominated by no mix'}`,
        truth,
      },
    ]
  }
  const { series, forward, backward } = partOf(scenario.comparison)
  if (test !== 'maximality') {
    return series.length > 2
      ? [{ claim: 'Every series dominates every other', truth: forward }]
      : [
          { claim: 'A dominates B', truth: forward },
          { claim: 'B dominates A', truth: backward },
        ]
  }
  const truth = STRONGEST_FIRST.find((one) => one === forward || one === backward) ?? 'unknown'
  const claim = 'One series dominates another'
  const published = { claim: `${claim}, by the published minimum`, truth, isPublished: true }
  return [{ claim, truth }, ...(hasPublishedMinimum(resampling, experiment) ? [published] : [])]
}
