// Makes the analyses that a result's buttons lead to. Each takes over the settings that it shares with the original.
import { admissibilitySchema } from '@core/analyses/admissibility/options'
import { dominanceSchema } from '@core/analyses/dominance/options'
import { efficiencySchema } from '@core/analyses/efficiency/options'
import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import { carriedOver } from '@core/options/keys'

export type BenchmarkTest = OptionsOf<'efficiency' | 'admissibility'>

/** Turns an efficiency test into an admissibility test, or the reverse. Admissibility has only orders 2 and 3. */
export function otherQuestionOf(options: BenchmarkTest): BenchmarkTest {
  const target = options.kind === 'efficiency' ? admissibilitySchema : efficiencySchema
  // Only a bootstrap's settings carry over, because subsampling is not the best choice for either default test.
  const resampling =
    options.resampling?.method === 'subsample'
      ? {}
      : { ...options.resampling, sizes: undefined, rule: undefined }
  return {
    ...carriedOver(options, target, ['test', 'referencePoint', 'range']),
    kind: target.shape.kind.value,
    criterion: options.criterion === 3 ? 3 : 2,
    resampling,
  }
}

/** Tells whether an analysis asks the wanted question about the same portfolio, whatever its effort and resampling. */
export function asksTheSame(analysis: AnalysisInput, wanted: BenchmarkTest): boolean {
  const essence = (options: BenchmarkTest): string => {
    const other = { ...otherQuestionOf(options), effort: undefined, resampling: undefined }
    // Parsing fills in the defaults, and puts the keys in one order.
    return JSON.stringify(efficiencySchema.safeParse({ ...other, kind: 'efficiency' }).data ?? other)
  }
  return analysis.kind === wanted.kind && essence(analysis) === essence(wanted)
}

/** Tells whether an analysis compares the wanted series, on the same rows and for the same investors. */
export function comparesTheSame(analysis: AnalysisInput, wanted: OptionsOf<'dominance'>): boolean {
  const essence = ({ series, criterion = 2, from, to, riskFree, distress }: OptionsOf<'dominance'>): string =>
    JSON.stringify([series, criterion, from, to, riskFree, distress])
  return analysis.kind === 'dominance' && essence(analysis) === essence(wanted)
}

/**
 * Compares a built portfolio with a rival, on the rows on which it was built.
 * `marking` lists the assets that mark distress.
 */
export function comparisonOf(
  portfolio: OptionsOf<'portfolio'>,
  rival: SeriesChoice,
  marking?: string[],
): OptionsOf<'dominance'> {
  const { name = '', distress } = portfolio
  return {
    ...carriedOver(portfolio, dominanceSchema),
    kind: 'dominance',
    criterion: 2,
    series: [name, rival],
    distress: distress && { ...distress, assets: distress.assets ?? marking },
    resampling: {},
  }
}

/**
 * Compares a backtest's record with those of the `others` and with a rival, on all the rows that they share.
 * The backtest's dates, distress and way with gaps chose the rows to fit on, so they are left behind.
 */
export function comparisonOfRecords(
  backtest: OptionsOf<'portfolio'>,
  others: readonly string[],
  rival: SeriesChoice,
): OptionsOf<'dominance'> {
  const series = [...new Set([backtest.name ?? '', ...others, rival])]
  return {
    ...carriedOver(backtest, dominanceSchema, ['from', 'to', 'missing', 'distress']),
    kind: 'dominance',
    criterion: 2,
    series,
    ...(series.length > 2 && { focus: 'ranking' }),
    resampling: {},
  }
}
