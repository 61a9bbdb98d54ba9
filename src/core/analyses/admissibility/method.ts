import { CRITERION_WORDS } from '../../dominance/criteria'
import { GRID_POINTS } from '../../portfolio/admissibility/infimumGap'
import { listOf } from '../../text'
import { limitSentences } from '../common/limits'
import type { AdmissibilityResult } from './result'

export function methodOf(result: AdmissibilityResult): string {
  const { benchmark, assets, criterion, test, effort, resampling } = result
  const isSubsampled = resampling.method === 'subsample'
  const sentences =
    test === 'marginalUtility'
      ? [
          `The statistic is √T times the mean gain, weighted by marginal utility, from the best move toward such a mix, for the marginal utility that makes it least. That utility ${criterion === 2 ? 'steps down' : 'bends'} at the deciles of ${benchmark}, and a linear program finds it.`,
          isSubsampled ? 'Each subsample fits its own.' : 'Each draw holds it fixed.',
        ]
      : [
          `The statistic is √T times the least lead of the best such mix, on ${GRID_POINTS} even returns, leaving out those within 2k of where the curves differ by at most k = 0.3·√(ln T / T).`,
          `The mix is searched for at ${effort} effort, in the sample and in each resample.`,
          ...(isSubsampled ? [] : ['A draw takes the least lead over all the returns.']),
        ]
  return [
    `The null is that ${benchmark} is not dominated, at ${CRITERION_WORDS[criterion].technical}, by any mix of ${listOf(assets, Infinity)}.`,
    limitSentences(result),
    ...sentences,
  ].join(' ')
}
