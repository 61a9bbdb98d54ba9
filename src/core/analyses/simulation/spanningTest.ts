import { testCandidates } from '../spanning/candidates'
import { spanningSchema } from '../spanning/options'
import { testSpanning } from '../spanning/test'
import { partOf } from './claims'
import type { Tester } from './tester'

/** Tests one simulated sample for spanning. The p-values are in the order of `claimsOf`. */
export const spanningTest: Tester = async (_, scenario, { alpha, resampling }, source, context) => {
  const { assets, added } = partOf(scenario.spanning)
  const options = spanningSchema.parse({ kind: 'spanning', assets, added, alpha, resampling })
  const tested = await testSpanning(options, [source], context)
  const { pValue, warnings } = tested.test
  if (added.length === 1) return { pValues: [pValue], warnings }
  const [first, ...others] = (await testCandidates(tested, context)).map((one) => one.pValueAdjusted)
  return { pValues: [pValue, first, Math.min(...others)], warnings }
}
