import type { BoundedInference } from '../../resampling/bounded'
import { rejects } from '../../resampling/inference'
import { computeAdmissibility } from '../admissibility/compute'
import { admissibilitySchema } from '../admissibility/options'
import { computeEfficiency } from '../efficiency/compute'
import { efficiencySchema } from '../efficiency/options'
import { isRefuted, pValueOfBothSteps } from '../efficiency/outcome'
import { partOf } from './claims'
import { CHARTED_LEVELS } from './rates'
import type { Tester } from './tester'

const isOpenAt = (levels: readonly number[], { pValueBounds: [low, high] }: BoundedInference): boolean =>
  levels.some((level) => rejects(low, level) && !rejects(high, level))

/** Tests one simulated sample for efficiency or admissibility. */
export const benchmarkTest: Tester = async ({ test, effort, alpha }, scenario, common, source, context) => {
  if (test === 'efficiency') {
    const { benchmark, assets, groups, range: returns } = partOf(scenario.efficiency)
    const options = { kind: test, benchmark, assets, groups, range: returns, effort, ...common }
    // Rates are charted at many levels, and the second step decides at each one that the search leaves open.
    const needsSecondStep = (search: BoundedInference) => isOpenAt([alpha, ...CHARTED_LEVELS], search)
    const result = await computeEfficiency(
      efficiencySchema.parse(options),
      [source],
      context,
      needsSecondStep,
    )
    return {
      pValues: [pValueOfBothSteps(result)],
      isUnsettled: isRefuted(result) === null,
      warnings: result.warnings,
    }
  }
  const { benchmark, assets } = partOf(scenario.admissibility)
  const options = { kind: 'admissibility', test, benchmark, assets, effort, ...common }
  const { pValue, warnings } = await computeAdmissibility(
    admissibilitySchema.parse(options),
    [source],
    context,
  )
  return { pValues: [pValue], warnings }
}
