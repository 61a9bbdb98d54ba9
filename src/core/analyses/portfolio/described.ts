// Turns a solution into the fields of a result, for a single build and for a backtest's latest fit.
import type { Mix } from '../../data/options'
import type { NamedReturns, SampleSummary } from '../../data/sampleModel'
import { DEGREES, lowerPartialMoment, meanOfWorst } from '../../dominance/partialMoments'
import { TIE } from '../../numeric'
import { byAsset, momentsOf } from '../common/holdings'
import type { AimSettings } from './aim'
import type { BuiltPortfolio, ReturnProfile } from './result'
import type { Solution } from './solve'

export const isCertified = ({ riskBounds: [low, high] }: Solution): boolean => high - low < TIE

export const builtFrom = (solution: Solution, names: readonly string[]): BuiltPortfolio => ({
  ...solution,
  weights: byAsset(names, solution.weights),
  certified: isCertified(solution),
})

export const profileOf = ({ name, returns }: NamedReturns, { target, tail }: AimSettings): ReturnProfile => ({
  name,
  ...momentsOf(returns),
  partialMoments: DEGREES.map((degree) => lowerPartialMoment(returns, degree, target)),
  ...(tail !== undefined && { expectedShortfall: meanOfWorst(returns, tail) }),
})

/** A mix may hold only imported series, so an asset that is itself a mix is expanded into its components. */
export function asSeries(
  name: string,
  { weights }: BuiltPortfolio,
  { mixes, from, to }: Pick<SampleSummary, 'mixes' | 'from' | 'to'>,
): Mix {
  const total = new Map<string, number>()
  for (const [asset, weight] of Object.entries(weights).filter(([, held]) => held !== 0)) {
    const parts = mixes.findLast((mix) => mix.name === asset)?.weights ?? { [asset]: 1 }
    for (const [part, share] of Object.entries(parts))
      total.set(part, (total.get(part) ?? 0) + weight * share)
  }
  return { name, weights: Object.fromEntries(total), fitted: { from, to } }
}
