// The analyses that a result's buttons lead to. Each takes over every setting that it shares with the first.
import { admissibilitySchema } from '@core/analyses/admissibility/options'
import { dominanceSchema } from '@core/analyses/dominance/options'
import { efficiencySchema } from '@core/analyses/efficiency/options'
import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import { carriedOver } from '@core/options/keys'

export type BenchmarkTest = OptionsOf<'efficiency' | 'admissibility'>

/** The other of the two questions on a benchmark. Only orders 2 and 3 can be asked for at least one investor. */
export function otherQuestionOf(options: BenchmarkTest): BenchmarkTest {
  const target = options.kind === 'efficiency' ? admissibilitySchema : efficiencySchema
  // Subsampling suits neither default test best, so only a bootstrap's settings carry over.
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

/** Whether an analysis asks the same of the same portfolio, however precisely it is computed. */
export function asksTheSame(analysis: AnalysisInput, wanted: BenchmarkTest): boolean {
  const essence = (options: BenchmarkTest): string => {
    const other = { ...otherQuestionOf(options), effort: undefined, resampling: undefined }
    // Parsing fills in the defaults, and puts the keys in one order.
    return JSON.stringify(efficiencySchema.safeParse({ ...other, kind: 'efficiency' }).data ?? other)
  }
  return analysis.kind === wanted.kind && essence(analysis) === essence(wanted)
}

/** A built portfolio against a rival, on the rows on which it was built. `marking` are the assets that mark distress. */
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
