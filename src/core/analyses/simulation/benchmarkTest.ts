import type { BoundedInference } from '../../resampling/bounded'
import { computeAdmissibility } from '../admissibility/compute'
import { admissibilitySchema } from '../admissibility/options'
import { computeEfficiency } from '../efficiency/compute'
import { efficiencySchema } from '../efficiency/options'
import { isRefuted, pValueOfBothSteps } from '../efficiency/outcome'
import { partOf } from './claims'
import type { Tester } from './replication'

/** Rates are charted for many levels, and at any level between the bounds on p the second step decides. */
const isOpenAtSomeLevel = ({ pValueBounds: [low, high] }: BoundedInference): boolean => low < high

/** Tests one simulated sample for efficiency or admissibility. */
export const benchmarkTest: Tester = async ({ test, effort }, scenario, common, source, context) => {
  if (test === 'efficiency') {
    const { benchmark, assets, groups, range: returns } = partOf(scenario.efficiency)
    const options = { kind: test, benchmark, assets, groups, range: returns, effort, ...common }
    // One draw gives no verdict of its own, so there is none to settle.
    const needsSecondStep = context.collect ? () => false : isOpenAtSomeLevel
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
