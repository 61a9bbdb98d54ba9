import type { AnalysisInput } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import type { Offer } from '@core/report/document/model'
import { plain } from '../host/request'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'
import type { OptionsOf } from './options'
import { spelledOut } from './series'

/** Takes the step that an analysis's result offers. */
export function takeOffer(options: AnalysisInput, offer: Offer): void {
  if (options.kind === 'portfolio') useAnalyses().add(plain(comparisonOf(options)))
  if (options.kind !== 'dominance') return
  if (offer.kind === 'focus') options.focus = offer.pair
  if (offer.kind === 'draws') options.resampling = { ...options.resampling, draws: offer.draws }
}

/** On the same rows, against the benchmark, or else the latest other built portfolio, or else equal weights. */
function comparisonOf(portfolio: OptionsOf<'portfolio'>): OptionsOf<'dominance'> {
  const { name = '', benchmark, from, to, riskFree, missing, distress } = portfolio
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
    ...{ from, to, riskFree, missing },
    distress: distress && { threshold: distress.threshold, assets: marking },
    resampling: {},
  }
}
