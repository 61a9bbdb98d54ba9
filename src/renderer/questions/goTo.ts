// Leads to the analyses that a button asks for, without adding any of them twice.
import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import { freeName } from '@core/text'
import { plain } from '../host/request'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'
import { isBacktest, isSameBacktest } from './backtests'
import { backtestsOfBothSets } from './bothSets'
import { comparesTheSame, comparisonOfRecords } from './followUps'

/** Goes to the wanted analysis, and adds it if it has not been asked yet. */
export function goTo<Wanted extends AnalysisInput>(
  wanted: Wanted,
  isSame: (analysis: AnalysisInput, wanted: Wanted) => boolean,
): void {
  const analyses = useAnalyses()
  const asked = analyses.all.find(({ options }) => isSame(options, wanted))
  if (asked) analyses.selectedId = asked.id
  else analyses.add(plain(wanted))
}

/** Goes to the comparison of the two sets' records. */
export function backtestBothSets(options: OptionsOf<'spanning'>): void {
  const { wide, narrow, benchmark } = backtestsOfBothSets(options, useData())
  const rival = narrow ? recordOf(narrow) : benchmark
  goTo(comparisonOfRecords({ ...wide, name: recordOf(wide) }, [], rival), comparesTheSame)
}

/** Returns the name of the wanted backtest, and adds it if it has not been asked yet. */
function recordOf(wanted: OptionsOf<'portfolio'>): string {
  const analyses = useAnalyses()
  const asked = analyses.all
    .map(({ options }) => options)
    .filter(isBacktest)
    .find((options) => isSameBacktest(options, wanted))
  if (asked?.name) return asked.name
  const name = freeName(wanted.name ?? '', new Set(analyses.takenNames()))
  if (asked) asked.name = name
  else analyses.add(plain({ ...wanted, name }))
  return name
}
