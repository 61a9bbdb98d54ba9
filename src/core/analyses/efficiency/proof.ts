import { formatNumber } from '../../document/format'
import type { Bounds } from '../../resampling/bounded'
import { countOf } from '../../text'
import { pValueInWords } from '../benchmarkTest/present'
import type { EfficiencyResult } from './result'

/** Bounds this close agree in every digit shown. */
const isClosed = ([low, high]: Bounds): boolean => high - low <= 1e-5 * low

/** In plain words: what is proven, and what is only the best found. */
export function proofOf(result: EfficiencyResult): string {
  const { statisticBounds, undecidedDraws, resampling, criterion, effort } = result
  const [low, high] = statisticBounds.map((bound) => formatNumber(bound, 'statistic'))
  const resample = resampling.method === 'subsample' ? 'subsample' : 'draw'
  return [
    isClosed(statisticBounds)
      ? `The statistic of ${low} is proven: no allowed mix has a wider gap.`
      : `The statistic of ${low} is only the best found at ${effort} effort. A mix with a wider gap may exist, but it is proven that none passes ${high}.`,
    ...(criterion === 1 ? ['That counts a return as above another only if it is higher by 0.00001.'] : []),
    undecidedDraws === 0
      ? `Every ${resample} is proven to lie on one side of the statistic, which gives ${pValueInWords(result)}.`
      : `For ${countOf(undecidedDraws, resample)} it is not proven on which side of the statistic the true value lies. Counted either way, that gives ${pValueInWords(result)}.`,
  ].join(' ')
}
