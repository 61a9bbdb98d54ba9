import type { Distribution } from '../../resampling/distribution'
import type { TestSetting } from '../../resampling/inference'
import type { ResamplingOptions } from '../../resampling/options'
import { ignoredKeyWarnings, resamplingWarnings, sizeWarnings } from '../../resampling/warnings'

/** Of the four usual sizes the largest has few separate subsamples, and often disagrees alone. */
const DISAGREEMENT = {
  share: 0.5,
  remedy: 'Treat it as borderline, and use a longer period if there is one.',
}

export function spanningWarnings(
  options: ResamplingOptions,
  setting: TestSetting,
  pValue: number,
  distribution: Distribution,
): string[] {
  return [
    // The usual sizes pass half of the rows too, but the test's error rate was measured with them.
    ...(options.sizes
      ? resamplingWarnings(options, setting, [pValue])
      : ignoredKeyWarnings(options, 'Remove the setting.')),
    ...sizeWarnings('the claim', pValue, distribution, setting.alpha, DISAGREEMENT),
  ]
}
