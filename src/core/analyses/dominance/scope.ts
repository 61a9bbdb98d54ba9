import { CRITERION_WORDS } from '../../dominance/criteria'
import { countOf, listOf } from '../../text'
import { formatSetting } from '../common/wording'
import type { DominanceResult } from './result'

/** Standardised residuals are plain numbers, whatever the returns were. */
export const scaleOf = ({ residuals, scale }: DominanceResult): Pick<DominanceResult, 'scale'> => ({
  scale: residuals?.garch ? 'level' : scale,
})

function takenOut({ residuals }: DominanceResult): string[] {
  if (!residuals) return []
  const { factors, lags, arma } = residuals
  return [
    ...(factors.length > 3 ? [countOf(factors.length, 'factor')] : factors),
    ...(lags > 0 || arma ? ['past returns'] : []),
  ]
}

function rangeInWords(result: DominanceResult): string[] {
  const [low, high] = (result.range ?? [null, null]).map((end) =>
    end === null ? null : formatSetting(end, scaleOf(result)),
  )
  const ends = [...(low === null ? [] : [`from ${low}`]), ...(high === null ? [] : [`up to ${high}`])]
  return ends.length > 0 ? [`judged on outcomes ${ends.join(' ')}`] : []
}

/** For whom, and under what conditions, a verdict holds. It follows "for every". */
export function scopeOf(result: DominanceResult): string {
  const removed = takenOut(result)
  return [
    CRITERION_WORDS[result.criterion].investor,
    ...(result.referencePoint
      ? [`counting gains from ${formatSetting(result.referencePoint, scaleOf(result))}`]
      : []),
    ...(result.distress ? ['in periods of distress'] : []),
    ...(removed.length > 0 ? [`after allowing for ${listOf(removed)}`] : []),
    ...(result.residuals?.garch ? ['on standardised shocks alone'] : []),
    ...rangeInWords(result),
  ].join(', ')
}
