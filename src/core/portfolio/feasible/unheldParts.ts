// Finds what keeps a mix of the assets from copying a benchmark that is itself a mix. It needs no returns and no
// solver, so a form can say it while the user sets up the analysis.
import type { Mix } from '../../data/options'
import { formatPercent, listOf, quote } from '../../text'
import type { FeasibleOptions } from '../model/options'
import { excludes } from '../model/region'
import { rulesOn } from './feasibleSet'

/** A solver leaves weights smaller than this on assets that it does not hold. */
const NEGLIGIBLE = 1e-6

export interface Obstacle {
  fact: string
  remedy: string
  /** The parts that need only be added to the assets. */
  missing?: string[]
}

export const heldPartsOf = ({ weights }: Mix): string[] =>
  Object.keys(weights).filter((part) => Math.abs(weights[part]) > NEGLIGIBLE)

export function obstaclesTo(
  benchmark: Mix,
  assets: readonly (string | Mix)[],
  settings: FeasibleOptions & { riskFree?: string },
): Obstacle[] {
  const names = assets.map((asset) => (typeof asset === 'string' ? asset : asset.name))
  if (names.includes(benchmark.name)) return []
  const parts = heldPartsOf(benchmark)
  const withinReach = assets.flatMap((asset) => (typeof asset === 'string' ? asset : heldPartsOf(asset)))
  const absent = parts.filter((part) => !withinReach.includes(part))
  const missing = absent.filter((part) => part !== settings.riskFree)
  // Limits speak of assets. They say nothing about a part that is held only inside another mix.
  const areAllAssets = parts.length > 0 && parts.every((part) => names.includes(part))
  return [
    ...(missing.length > 0 ? [missingParts(benchmark, missing)] : []),
    ...absent.filter((part) => part === settings.riskFree).map((part) => subtractedPart(benchmark, part)),
    ...(areAllAssets ? limitsAgainst(benchmark, names, settings) : []),
  ]
}

function holding({ name, weights }: Mix, parts: readonly string[]): string {
  const shares = parts.map((part) => `${formatPercent(Number(weights[part].toPrecision(3)))} ${quote(part)}`)
  return `${quote(name)} holds ${listOf(shares, 4)}`
}

function missingParts(benchmark: Mix, missing: string[]): Obstacle {
  const [verb, them] = missing.length > 1 ? ['are', 'them'] : ['is', 'it']
  return {
    fact: `${holding(benchmark, missing)}, which ${verb} not among the assets.`,
    remedy: `Add ${listOf(missing.map(quote), 3)} to the assets, unless you mean to do without ${them}.`,
    missing,
  }
}

/** Less itself, the risk-free rate is a constant, and a constant series is refused. */
const subtractedPart = (benchmark: Mix, part: string): Obstacle => ({
  fact: `${holding(benchmark, [part])}, which cannot be an asset while it is subtracted as the risk-free rate.`,
  remedy: 'To let a mix hold it, subtract no rate and add it to the assets.',
})

function limitsAgainst(benchmark: Mix, assets: readonly string[], settings: FeasibleOptions): Obstacle[] {
  const parts = heldPartsOf(benchmark)
  const groups = (settings.groups?.length ? settings.groups : [assets])
    .filter((group) => parts.every((part) => group.includes(part)))
    .map((group) => assets.filter((asset) => group.includes(asset)))
  if (groups.length === 0) {
    const fact = `${holding(benchmark, parts)}, which no one group allows.`
    return [{ fact, remedy: 'Add a group that does, unless you mean to rule that out.' }]
  }
  const breaches = groups.map((group) => breachesIn(group, benchmark, settings))
  if (breaches.some((broken) => broken.length === 0)) return []
  const [broken] = breaches
  const atFault = parts.filter((part) => broken.some(({ concerned }) => concerned.includes(part)))
  const labels = [...new Set(broken.map(({ label }) => label))]
  const limits = labels.length > 1 ? 'limits' : 'limit'
  return [
    {
      fact: `${holding(benchmark, atFault.length > 0 ? atFault : parts)}, which breaks the ${limits} that ${listOf(labels, 3)}.`,
      remedy: `Loosen the ${limits}, unless you mean to rule that out.`,
    },
  ]
}

/** The limits that the benchmark's weights break, each with the assets that it concerns. */
function breachesIn(group: readonly string[], benchmark: Mix, settings: FeasibleOptions) {
  const parts = heldPartsOf(benchmark)
  const weights = group.map((asset) => (parts.includes(asset) ? benchmark.weights[asset] : 0))
  // The first rule is that the weights add up to 100%, which has a warning of its own.
  const [, ...rules] = rulesOn(group, settings).rules
  return rules.flatMap(({ label, limits }) =>
    limits
      .filter(({ coefficients, low, high }) => {
        const eased = { coefficients, low: low - NEGLIGIBLE, high: high + NEGLIGIBLE }
        return excludes({ lowerBounds: [], limits: [eased] }, [weights])
      })
      .map(({ coefficients }) => ({ label, concerned: group.filter((_, at) => coefficients[at] !== 0) })),
  )
}
