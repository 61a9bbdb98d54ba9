import { benchmarkRollingTest } from '../benchmarkTest/rollingTest'
import { without, type RollingTest } from '../rolling/rollingTest'
import type { EfficiencyOptions } from './options'
import { isRefuted } from './outcome'
import type { EfficiencyResult } from './result'

export type EfficiencyWindow = Omit<EfficiencyResult, 'curves' | 'distribution'>

const search = benchmarkRollingTest<EfficiencyOptions, EfficiencyResult>(
  'efficiency',
  (benchmark) => `${benchmark} is best for every investor`,
  (benchmark) => `some investors would do better than with ${benchmark}`,
)

/** A window counts as a rejection whichever step reached it. */
export const efficiencyRollingTest: RollingTest<EfficiencyOptions, EfficiencyWindow, EfficiencyResult> = {
  ...search,
  trimmed: (result) => without(result, 'curves', 'distribution'),
  plotted: (window, whole) =>
    search.plotted(window, whole).map((test) => ({
      ...test,
      pValueUpperBound: window.pValueBounds[1],
      pValueOfFixedMixes: window.fixedMixes?.pValue,
    })),
  outcomeOf: (window, whole) => search.outcomeOf({ ...window, rejected: isRefuted(window) }, whole),
}
