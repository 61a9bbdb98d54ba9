import { CRITERION_WORDS } from '../../dominance/criteria'
import { countOf, listOf } from '../../text'
import { rangeInWords, referenceInWords } from '../common/gauge'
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

/** For whom, and under what conditions, a verdict holds. It follows "for every". */
export function scopeOf(result: DominanceResult): string {
  const removed = takenOut(result)
  return [
    CRITERION_WORDS[result.criterion].investor,
    ...referenceInWords(result, scaleOf(result)),
    ...(result.distress ? ['in periods of distress'] : []),
    ...(removed.length > 0 ? [`after allowing for ${listOf(removed)}`] : []),
    ...(result.residuals?.garch ? ['on standardised shocks alone'] : []),
    ...rangeInWords(result, scaleOf(result)),
  ].join(', ')
}
