import { formatCount, listOf } from '../text'
import type { Distribution } from './distribution'
import { canReject, rejects, standardErrorOf, type TestSetting } from './inference'
import type { ResamplingOptions } from './options'
import { ignoredKeys } from './plan'

const FEW_BLOCKS = 8
/** The share of subsample sizes that must disagree for a warning. One or two at an end of the grid often do. */
const DISSENTING_SHARE = 0.2

export const NEAR_THE_LEVEL =
  'A p-value is so near the level that another seed could put it on the other side.'
export const DRAWS_FACTOR = 10

export function ignoredKeyWarnings(
  options: ResamplingOptions,
  remedy = 'Remove the setting or change the method.',
): string[] {
  const ignored = ignoredKeys(options)
  return ignored.length > 0
    ? [`The method ${options.method} makes no use of ${listOf(ignored)}. ${remedy}`]
    : []
}

/** What the resampling settings leave in doubt, given the p-values that the verdict rests on. */
export function resamplingWarnings(
  options: ResamplingOptions,
  { plan, rows, alpha }: TestSetting,
  pValues: readonly number[],
): string[] {
  const warnings = ignoredKeyWarnings(options)
  if (plan.method === 'subsample') {
    if (plan.sizes.some((size) => size > rows / 2)) {
      warnings.push(
        'Subsamples of more than half the rows overlap so much that the test rejects too often. Choose smaller sizes.',
      )
    }
    return warnings
  }
  if (!plan.recentre) {
    warnings.push(
      'The bootstrap is not recentred, so it almost never rejects, whatever the truth. That only serves to reproduce published figures. Turn recentring (recentre) on for a valid test.',
    )
  }
  if (rows / plan.blockSize < FEW_BLOCKS && !plan.automaticBlockSize) {
    warnings.push(
      `Blocks of ${plan.blockSize} leave fewer than ${FEW_BLOCKS} to draw from, so the p-values are rough. Choose a smaller block size.`,
    )
  }
  if (!canReject(plan, alpha)) {
    warnings.push(
      `With so few draws nothing can be rejected at this level. Use at least ${formatCount(Math.ceil(10 / alpha))} draws.`,
    )
  } else if (pValues.some((pValue) => Math.abs(pValue - alpha) < 2 * standardErrorOf(alpha, plan.draws))) {
    warnings.push(`${NEAR_THE_LEVEL} Use more draws, such as ${formatCount(plan.draws * DRAWS_FACTOR)}.`)
  }
  return warnings
}

/** For a claim whose p-value combines several subsample sizes. */
export function sizeWarnings(
  claim: string,
  pValue: number,
  { pValueBySize = [] }: Distribution,
  alpha: number,
  { share, remedy } = { share: DISSENTING_SHARE, remedy: 'Confirm it with a bootstrap.' },
): string[] {
  const rejecting = pValueBySize.filter((atSize) => rejects(atSize.pValue, alpha)).length
  const dissenting = rejects(pValue, alpha) ? pValueBySize.length - rejecting : rejecting
  if (pValueBySize.length < 2 || dissenting < share * pValueBySize.length) return []
  return [
    `The subsample sizes disagree: ${rejecting} of the ${pValueBySize.length} reject ${claim}, so other sizes could change the answer. ${remedy}`,
  ]
}
