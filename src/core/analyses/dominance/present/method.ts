import { CRITERION_WORDS, isBehavioural, orderOf, USUAL_REFERENCE_POINT } from '../../../dominance/criteria'
import { countOf, listOf } from '../../../text'
import { REFERENCES } from '../../common/references'
import { formatSetting } from '../../common/wording'
import { performanceMethod } from '../../performance/table'
import { isOfFirstRelease } from '../findings/firstRelease'
import type { DominanceResult, ResidualSummary } from '../result'
import { scaleOf } from './scope'

const SHOWN_METHOD =
  'Dominance is shown by a test of the opposite null: the lead must be significant at every percentile of the pooled returns from the 5th to the 95th, and from second order at the end of the range too. The reverse claim must be rejected, and the claim itself must not be.'

const ADJUSTMENT_SENTENCES: Record<DominanceResult['adjustment'], string[]> = {
  none: [],
  holm: ['Verdicts use Holm-adjusted p-values.'],
  stepDown: [
    'The test that shows dominance is adjusted by Holm’s method, and the others by Romano and Wolf’s step-down.',
  ],
}

export function methodOf(result: DominanceResult): string {
  const {
    criterion,
    paired,
    residuals,
    contactSet,
    adjustment,
    referencePoint = USUAL_REFERENCE_POINT,
  } = result
  const root = paired ? 'the root of the number of rows' : '√(n₁n₂/(n₁+n₂))'
  const gap = isBehavioural(criterion)
    ? `the sum of the widest gaps below and above a reference point of ${formatSetting(referencePoint, scaleOf(result))}`
    : 'the widest gap between their curves'
  return [
    `Each ordered pair is tested for the null that the first series dominates the second (${CRITERION_WORDS[criterion].technical}).`,
    `The statistic is ${root} times ${gap}, taken exactly over ${limitsOf(result)}.`,
    ...(residuals ? [residualSentences(residuals)] : []),
    ...(result.distress
      ? [
          'Only distress rows are compared. They are chosen on the returns themselves, and resampled within the full timeline.',
        ]
      : []),
    ...(contactSet
      ? [
          'Draws are sharpened by the contact set: returns at which a claim clearly holds do not raise its critical value.',
        ]
      : []),
    ...(isOfFirstRelease(result) ? [] : [SHOWN_METHOD]),
    ...ADJUSTMENT_SENTENCES[adjustment],
    ...(result.isSingleStep ? ['The draws are too many to hold, so only its first step is taken.'] : []),
    ...(result.resampling.method === 'subsample' && !isOfFirstRelease(result)
      ? ['Deviations and bands come from the default bootstrap.']
      : []),
    ...performanceMethod(result),
  ].join(' ')
}

function limitsOf(result: DominanceResult): string {
  const { criterion, range, distress, residuals } = result
  const low = range?.[0] ?? -Infinity
  const high = Math.min(range?.[1] ?? Infinity, distress && !residuals ? distress.threshold : Infinity)
  return [
    orderOf(criterion) > 2 ? 'all values between the lowest and the highest of the pair' : 'all values',
    ...(Number.isFinite(low) ? [`from ${formatSetting(low, scaleOf(result))}`] : []),
    ...(Number.isFinite(high) ? [`up to ${formatSetting(high, scaleOf(result))}`] : []),
  ].join(' ')
}

function residualSentences({ factors, lags, garch, arma, refit }: ResidualSummary): string {
  const regressors = [...factors, ...(lags > 0 ? [`${countOf(lags, 'lag')} of itself`] : [])]
  const steps = [
    ...(regressors.length > 0
      ? [
          `regressed on ${listOf(regressors, Infinity)} by least squares, with the intercept left in the residuals`,
        ]
      : []),
    ...(garch
      ? [
          `standardised by ${arma ? 'ARMA(1,1)-' : ''}GARCH(1,1) with a constant, fitted by Gaussian quasi-likelihood`,
        ]
      : []),
  ]
  return `Each series is first ${steps.join(', and then ')}. The models are ${refit ? '' : 'not '}estimated again in each resample.`
}

export function referencesOf(result: DominanceResult): string[] {
  const { adjustment, distress, focus } = result
  return [
    REFERENCES.lintonMaasoumiWhang,
    ...(isOfFirstRelease(result) ? [] : [REFERENCES.davidsonDuclos]),
    ...(focus.worth ? [REFERENCES.kaplan] : []),
    ...(distress ? [REFERENCES.gonzaloOlmo] : []),
    ...(adjustment === 'stepDown' ? [REFERENCES.romanoWolf] : []),
    ...(adjustment === 'none' ? [] : [REFERENCES.holm]),
  ]
}
