// Keeps an analysis's assets in step with its benchmark, and with its limits.
import { weightsOnSeries } from '@core/analyses/built'
import type { Mix, SeriesChoice } from '@core/data/options'
import { heldPartsOf } from '@core/portfolio/feasible/unheldParts'
import type { FeasibleOptions } from '@core/portfolio/model/options'

export interface Choices extends FeasibleOptions {
  kind: string
  benchmark?: SeriesChoice
  assets: SeriesChoice[]
  riskFree?: string
}

export interface Known {
  /** The imported series that can be held. */
  investments: readonly string[]
  mixes: readonly Mix[]
}

/** What the last change of benchmark did, so that the next can take back that and nothing more. */
export interface Followed {
  assets: SeriesChoice[]
  /** The series that were ticked only because the benchmark holds them. */
  ticked: string[]
  /** The benchmark, if the user had left it out of the assets before choosing it. */
  leftOut?: string
}

/** The mix that a choice is or names, with any named mix inside it taken apart into its series. */
export function mixIn(choice: SeriesChoice | undefined, mixes: readonly Mix[]): Mix | undefined {
  const mix = typeof choice === 'string' ? mixes.find(({ name }) => name === choice) : choice
  return mix && { name: mix.name, weights: weightsOnSeries(mix, mixes) }
}

const namedInLimits = ({ bounds, constraints = [], groups = [] }: FeasibleOptions): string[] => [
  ...Object.keys(bounds?.assets ?? {}),
  ...constraints.flatMap(({ weights }) => Object.keys(weights)),
  ...groups.flat(),
]

/**
 * Returns the assets for the `next` benchmark. The former benchmark series comes back, a series to be tested steps
 * out, and the parts of a mix are ticked. Passing through a benchmark on the way to another leaves no trace.
 */
export function followBenchmark(
  choices: Choices,
  next: SeriesChoice | undefined,
  { investments, mixes }: Known,
  last?: Followed,
): Followed {
  const { kind, benchmark: former, assets, riskFree } = choices
  const [formerParts, parts] = [former, next].map((choice) => {
    const mix = mixIn(choice, mixes)
    return mix ? heldPartsOf(mix) : []
  })
  const isHoldable = (choice?: SeriesChoice): choice is string =>
    typeof choice === 'string' && choice !== riskFree && investments.includes(choice)
  // A limit on a series that is not among the assets is an error.
  const limited = namedInLimits(choices)
  // Once the user has edited the list, all that is ticked in it counts as their choice.
  const onLoan = last && JSON.stringify(last.assets) === JSON.stringify(assets) ? last.ticked : []
  const returned: SeriesChoice[] = onLoan.filter((name) => !parts.includes(name) && !limited.includes(name))
  const own = [
    ...assets.filter((asset) => !returned.includes(asset)),
    ...(isHoldable(former) && former !== last?.leftOut && !assets.includes(former) ? [former] : []),
  ]
  // A part that the former benchmark had too stays as it is, so that editing a weight undoes no untick.
  const ticked = parts.filter(
    (part) => isHoldable(part) && !formerParts.includes(part) && !own.includes(part),
  )
  // A better portfolio may well keep some of its benchmark.
  const stepsOut = kind !== 'portfolio' && isHoldable(next) && !limited.includes(next) && own.length > 1
  return {
    assets: [...own.filter((asset) => !stepsOut || asset !== next), ...ticked],
    ticked: [...onLoan.filter((name) => parts.includes(name)), ...ticked],
    leftOut: isHoldable(next) && !own.includes(next) ? next : undefined,
  }
}

/** Takes assets out of the limits, and drops a limit or a group that is then about nothing. */
export function limitsWithout(
  { bounds, constraints, groups }: FeasibleOptions,
  names: readonly string[],
): FeasibleOptions {
  const others = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)))
  return {
    bounds: bounds?.assets ? { ...bounds, assets: others(bounds.assets) } : bounds,
    constraints: constraints
      ?.map((limit) => ({ ...limit, weights: others(limit.weights) }))
      .filter(({ weights }) => Object.keys(weights).length > 0),
    groups: groups
      ?.map((group) => group.filter((name) => !names.includes(name)))
      .filter((group) => group.length > 0),
  }
}
