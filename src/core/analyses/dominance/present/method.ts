import { CRITERION_WORDS, isBehavioural, orderOf, USUAL_REFERENCE_POINT } from '../../../dominance/criteria'
import { DISTANCE_WORDS, isIntegral } from '../../../dominance/distances'
import { countOf, listOf } from '../../../text'
import { REFERENCES } from '../../common/references'
import { formatSetting } from '../../common/wording'
import { performanceMethod } from '../../performance/table'
import { isOfFirstRelease } from '../findings/firstRelease'
import type { DominanceResult, ResidualSummary } from '../result'
import { distanceReferences, sharpeningSentences } from './distance'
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
  const { criterion, residuals, adjustment } = result
  return [
    `Each ordered pair is tested for the null that the first series dominates the second (${CRITERION_WORDS[criterion].technical}).`,
    `The statistic is ${statisticOf(result)}, taken exactly over ${limitsOf(result)}.`,
    ...(isIntegral(result.distance) ? ['Every resample is measured over that same range.'] : []),
    ...(residuals ? [residualSentences(residuals)] : []),
    ...(result.distress
      ? [
          'Only distress rows are compared. They are chosen on the returns themselves, and resampled within the full timeline.',
        ]
      : []),
    ...sharpeningSentences(result),
    ...(isOfFirstRelease(result) ? [] : [SHOWN_METHOD]),
    ...ADJUSTMENT_SENTENCES[adjustment],
    ...(result.isSingleStep ? ['The draws are too many to hold, so only its first step is taken.'] : []),
    ...(result.resampling.method === 'subsample' && !isOfFirstRelease(result)
      ? ['Deviations and bands come from the default bootstrap.']
      : []),
    ...performanceMethod(result),
  ].join(' ')
}

function statisticOf(result: DominanceResult): string {
  const { criterion, paired, distance, referencePoint = USUAL_REFERENCE_POINT } = result
  const rows = paired ? 'the number of rows' : 'n₁n₂/(n₁+n₂)'
  const root = paired ? `the root of ${rows}` : `√(${rows})`
  if (isIntegral(distance))
    return `${distance === 'l2' ? rows : root} times ${DISTANCE_WORDS[distance].name} between their curves where the claim fails (the ${distance.toUpperCase()} distance)`
  return isBehavioural(criterion)
    ? `${root} times the sum of the widest gaps below and above a reference point of ${formatSetting(referencePoint, scaleOf(result))}`
    : `${root} times the widest gap between their curves`
}

function limitsOf(result: DominanceResult): string {
  const { criterion, distance, range, distress, residuals } = result
  const low = range?.[0] ?? -Infinity
  const high = Math.min(range?.[1] ?? Infinity, distress && !residuals ? distress.threshold : Infinity)
  return [
    orderOf(criterion) > 2 || isIntegral(distance)
      ? 'all values between the lowest and the highest of the pair'
      : 'all values',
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
    ...distanceReferences(result),
    ...(isOfFirstRelease(result) ? [] : [REFERENCES.davidsonDuclos]),
    ...(focus.worth ? [REFERENCES.kaplan] : []),
    ...(distress ? [REFERENCES.gonzaloOlmo] : []),
    ...(adjustment === 'stepDown' ? [REFERENCES.romanoWolf] : []),
    ...(adjustment === 'none' ? [] : [REFERENCES.holm]),
  ]
}
