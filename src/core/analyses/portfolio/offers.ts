// The changes that a result offers when its portfolio is of little use.
import type { Block } from '../../document/model'
import { mean } from '../../numeric'
import { leaveOutOffer } from '../common/riskless'
import type { PortfolioResult } from './result'
import { onlyMatches } from './verdict'

/** A smaller cut in risk is not worth another run. */
const WORTHWHILE_CUT = 0.01

export const remedyOffers = (result: PortfolioResult): Block[] => [
  // A mean that can be reached at the first threshold of distress may be out of reach at the others.
  ...((result.distress?.thresholds.length ?? 1) > 1
    ? []
    : (result.objective === 'dominate' ? milderAimOffer : higherMeanOffer)(result)),
  ...leaveOutOffer(result),
]

const leastMeanOffer = (label: string, least: number): Block[] => [
  { type: 'offer', label, offer: { kind: 'leastMean', mean: least } },
]

/** For a riskless mix: the benchmark's mean, or failing that the assets' average, if an allowed mix can reach it. */
function higherMeanOffer({ riskless, profiles, frontier }: PortfolioResult): Block[] {
  if (!riskless || riskless.isForced) return []
  const { benchmark, assets, portfolio } = profiles
  const aims = [
    ...(benchmark ? [{ label: `Ask for the mean return of ${benchmark.name}`, least: benchmark.mean }] : []),
    { label: 'Ask for the assets’ average return', least: mean(assets.map((asset) => asset.mean)) },
  ].map(({ label, least }) => ({ label, least: roundedDown(least) }))
  const aim = aims.find(({ least }) => least > portfolio.mean && least <= frontier[frontier.length - 1].mean)
  return aim ? leastMeanOffer(aim.label, aim.least) : []
}

/** Where no mix improves on the benchmark for everyone, one may still earn as much with less shortfall. */
function milderAimOffer(result: PortfolioResult): Block[] {
  const { dominates, frontier, profiles } = result
  if (!profiles.benchmark || (dominates && !onlyMatches(result))) return []
  const least = roundedDown(profiles.benchmark.mean)
  const worthwhile = (1 - WORTHWHILE_CUT) * profiles.benchmark.partialMoments[1]
  return frontier.some((point) => point.mean >= least && point.risk < worthwhile)
    ? leastMeanOffer('Seek the same mean with less shortfall', least)
    : []
}

/** To four digits for the form's field. Rounding up could put the best asset's own mean out of reach. */
function roundedDown(value: number): number {
  if (value === 0) return 0
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3)
  return Number((Math.floor(value / step) * step).toPrecision(4))
}
