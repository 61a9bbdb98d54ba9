import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { Offer } from '@core/document/model'
import { plain } from '../host/request'
import { takeRemedy } from '../import/remedies'
import { useAnalyses } from '../stores/analyses'
import { useCommands } from '../stores/commands'
import { useData } from '../stores/data'
import { limitsWithout } from './assetChoices'
import { backtestOf, isBacktest, isSameBacktest } from './backtests'
import { equalWeights } from './firstPortfolio'
import {
  asksTheSame,
  comparisonOf,
  comparisonOfRecords,
  otherQuestionOf,
  type BenchmarkTest,
} from './followUps'
import { backtestBothSets, goTo } from './goTo'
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
  if (options.kind === 'spanning') return offer.kind === 'backtest' ? backtestBothSets(options) : undefined
  if (offer.kind === 'draws') options.resampling = { ...options.resampling, draws: offer.draws }
  if (options.kind === 'dominance') {
    if (offer.kind === 'focus') options.focus = offer.pair
    if (offer.kind === 'subsample')
      Object.assign(options, {
        resampling: { method: 'subsample' },
        contactSet: undefined,
        numericalDelta: undefined,
      })
    return
  }
  if (offer.kind === 'otherQuestion') goTo(otherQuestionOf(options), asksTheSame)
  if (offer.kind === 'backtest') goTo(backtestOf(options), isSameBacktest)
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
  if (offer.kind === 'backtest') goTo(backtestOf(options), isSameBacktest)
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

/** The names of the other backtests, or of the other single builds. One that fails would fail the comparison too. */
const peersOf = (portfolio: OptionsOf<'portfolio'>): string[] =>
  useAnalyses().all.flatMap(({ options, state }) => {
    if (options === portfolio || options.kind !== 'portfolio' || state.status === 'failed') return []
    return (isBacktest(options) === isBacktest(portfolio) && options.name) || []
  })

/**
 * The rival is the benchmark, or else the latest other built portfolio, or else equal weights.
 * A backtest meets all the other backtests, and no portfolio that was built with hindsight.
 */
function comparisonWithRival(portfolio: OptionsOf<'portfolio'>): OptionsOf<'dominance'> {
  const { sources, seriesNames } = useData()
  const assets = spelledOut(portfolio.assets, sources)
  const imported = seriesNames.filter((series) => assets.includes(series))
  const neutral = imported.length > 0 ? equalWeights(imported) : assets[0]
  const peers = peersOf(portfolio)
  if (portfolio.backtest) return comparisonOfRecords(portfolio, peers, portfolio.benchmark ?? neutral)
  const rival = portfolio.benchmark ?? peers.at(-1) ?? neutral
  // An asset that neither portfolio holds must still mark distress, or the rows would differ.
  return comparisonOf(portfolio, rival, imported.length === assets.length ? imported : undefined)
}
