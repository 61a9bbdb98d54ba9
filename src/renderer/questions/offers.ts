import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { Offer } from '@core/document/model'
import { plain } from '../host/request'
import { takeRemedy } from '../import/remedies'
import { useAnalyses } from '../stores/analyses'
import { useCommands } from '../stores/commands'
import { useData } from '../stores/data'
import { limitsWithout } from './assetChoices'
import { equalWeights } from './firstPortfolio'
import { asksTheSame, comparisonOf, otherQuestionOf, type BenchmarkTest } from './followUps'
import { heldAssets } from './heldAssets'
import { nameOf, spelledOut } from './series'
import { simulationOf } from './simulation/simulation'

/** Takes the step that an analysis's result offers. */
export function takeOffer(options: AnalysisInput, offer: Offer): void {
  if (offer.kind === 'recompute') return void useCommands().run('recompute')
  if (offer.kind === 'remedy') return void takeRemedy(offer.steps)
  if (options.kind === 'describe' || options.kind === 'simulation') return
  if (options.kind === 'portfolio') return takePortfolioOffer(options, offer)
  if (offer.kind === 'reliability') useAnalyses().add(plain(simulationOf(options, offer.rows)))
  if (offer.kind === 'draws') options.resampling = { ...options.resampling, draws: offer.draws }
  if (options.kind === 'dominance') {
    if (offer.kind === 'focus') options.focus = offer.pair
    if (offer.kind === 'subsample')
      Object.assign(options, { resampling: { method: 'subsample' }, contactSet: undefined })
    return
  }
  if (offer.kind === 'otherQuestion') askTheOther(options)
  if (offer.kind === 'leaveOut') leaveOut(options, offer.assets)
  if (offer.kind === 'thorough') options.effort = 'thorough'
  if (offer.kind === 'subsample') options.resampling = { method: 'subsample' }
}

function takePortfolioOffer(options: OptionsOf<'portfolio'>, offer: Offer): void {
  if (offer.kind === 'leastMean') {
    options.minimumMean = offer.mean
    if (options.objective === 'dominate') Object.assign(options, { objective: 'lpm', degree: 1 })
  }
  if (offer.kind === 'leaveOut') leaveOut(options, offer.assets)
  if (offer.kind === 'comparison') {
    // A study or a workbook may have left the portfolio without the name that the comparison needs.
    if (!options.name) useAnalyses().renamePortfolio(options)
    useAnalyses().add(plain(comparisonWithRival(options)))
  }
}

function leaveOut(options: OptionsOf<'portfolio'> | BenchmarkTest, names: readonly string[]): void {
  const assets = heldAssets(options, useData().sources).filter((one) => !names.includes(nameOf(one)))
  Object.assign(options, { assets }, limitsWithout(options, names))
}

/** Goes to the other question on the same portfolio, and adds it if it has not been asked yet. */
function askTheOther(options: BenchmarkTest): void {
  const analyses = useAnalyses()
  const other = otherQuestionOf(options)
  const asked = analyses.all.find((analysis) => asksTheSame(analysis.options, other))
  if (asked) analyses.selectedId = asked.id
  else analyses.add(plain(other))
}

/** The rival is the benchmark, or else the latest other built portfolio, or else equal weights. */
function comparisonWithRival(portfolio: OptionsOf<'portfolio'>): OptionsOf<'dominance'> {
  const { sources, seriesNames } = useData()
  const assets = spelledOut(portfolio.assets, sources)
  const imported = seriesNames.filter((series) => assets.includes(series))
  const rival =
    portfolio.benchmark ??
    useAnalyses().builtNames.at(-1) ??
    (imported.length > 0 ? equalWeights(imported) : assets[0])
  // An asset that neither portfolio holds must still mark distress, or the rows would differ.
  return comparisonOf(portfolio, rival, imported.length === assets.length ? imported : undefined)
}
