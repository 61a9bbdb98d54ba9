import { computeAdmissibility } from '../admissibility/compute'
import { admissibilitySchema } from '../admissibility/options'
import { computeEfficiency } from '../efficiency/compute'
import { efficiencySchema } from '../efficiency/options'
import { partOf } from './claims'
import type { Tester } from './replication'

/** Tests one simulated sample for efficiency or admissibility. */
export const benchmarkTest: Tester = async ({ test, effort }, scenario, common, source, context) => {
  if (test === 'efficiency') {
    const { benchmark, assets, groups, range: returns } = partOf(scenario.efficiency)
    const options = { kind: test, benchmark, assets, groups, range: returns, effort, ...common }
    const result = await computeEfficiency(efficiencySchema.parse(options), [source], context)
    return { pValues: [result.pValueBounds[1]], isUnsettled: !result.certified, warnings: result.warnings }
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
