import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import type { Offer } from '@core/document/model'
import { plain } from '../host/request'
import { takeRemedy } from '../import/remedies'
import { useAnalyses } from '../stores/analyses'
import { useCommands } from '../stores/commands'
import { useData } from '../stores/data'
import { spelledOut } from './series'
import { simulationOf } from './simulation/simulation'

/** Takes the step that an analysis's result offers. */
export function takeOffer(options: AnalysisInput, offer: Offer): void {
  if (offer.kind === 'recompute') return void useCommands().run('recompute')
  if (offer.kind === 'remedy') return void takeRemedy(offer.steps)
  if (options.kind === 'describe' || options.kind === 'simulation') return
  if (options.kind === 'portfolio') {
    // A study or a workbook may have left it without a name.
    if (!options.name) useAnalyses().renamePortfolio(options)
    return useAnalyses().add(plain(comparisonOf(options)))
  }
  if (offer.kind === 'reliability') useAnalyses().add(plain(simulationOf(options, offer.rows)))
  if (offer.kind === 'draws') options.resampling = { ...options.resampling, draws: offer.draws }
  if (options.kind === 'dominance') {
    if (offer.kind === 'focus') options.focus = offer.pair
    if (offer.kind === 'subsample')
      Object.assign(options, { resampling: { method: 'subsample' }, contactSet: undefined })
    return
  }
  if (offer.kind === 'otherQuestion') askTheOther(options)
  if (offer.kind === 'thorough') options.effort = 'thorough'
  if (offer.kind === 'subsample') options.resampling = { method: 'subsample' }
}

type BenchmarkClaim = OptionsOf<'efficiency' | 'admissibility'>

/** What both questions take. Only orders 2 and 3 can be asked for at least one investor. */
function sharedBy(options: BenchmarkClaim) {
  const { benchmark, assets, bounds, constraints, groups, from, to, riskFree, missing, alpha, seed } = options
  const criterion = options.criterion === 3 ? (3 as const) : (2 as const)
  return {
    criterion,
    riskAversion: options.riskAversion,
    benchmark,
    assets,
    bounds,
    constraints,
    groups,
    from,
    to,
    riskFree,
    missing,
    alpha,
    seed,
  }
}

/** Goes to the other question on the same portfolio, and adds it if it has not been asked yet. */
function askTheOther(options: BenchmarkClaim): void {
  const analyses = useAnalyses()
  const kind = options.kind === 'efficiency' ? 'admissibility' : 'efficiency'
  const shared = sharedBy(options)
  const asked = analyses.all.find(
    ({ options: other }) => other.kind === kind && JSON.stringify(sharedBy(other)) === JSON.stringify(shared),
  )
  // Subsampling suits neither default test best, so only a bootstrap's settings carry over.
  const resampling =
    options.resampling?.method === 'subsample'
      ? {}
      : { ...options.resampling, sizes: undefined, rule: undefined }
  if (asked) analyses.selectedId = asked.id
  else analyses.add(plain({ kind, ...shared, resampling }))
}

/** On the same rows, against the benchmark, or else the latest other built portfolio, or else equal weights. */
function comparisonOf(portfolio: OptionsOf<'portfolio'>): OptionsOf<'dominance'> {
  const { name = '', benchmark, from, to, riskFree, missing, distress, riskAversion } = portfolio
  const { sources, seriesNames } = useData()
  const assets = spelledOut(portfolio.assets, sources)
  const imported = seriesNames.filter((series) => assets.includes(series))
  const equal = {
    name: 'Equal weights',
    weights: Object.fromEntries(imported.map((asset) => [asset, 1 / imported.length])),
  }
  const rival: SeriesChoice =
    benchmark ?? useAnalyses().builtNames.at(-1) ?? (imported.length > 0 ? equal : assets[0])
  // An asset that neither portfolio holds must still mark distress, or the rows would differ.
  const marking = distress?.assets ?? (imported.length === assets.length ? imported : undefined)
  return {
    kind: 'dominance',
    criterion: 2,
    series: [name, rival],
    ...{ from, to, riskFree, missing, riskAversion },
    distress: distress && { threshold: distress.threshold, assets: marking },
    resampling: {},
  }
}
