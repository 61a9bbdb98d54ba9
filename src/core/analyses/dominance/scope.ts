import { CRITERION_WORDS } from '../../dominance/criteria'
import { sum } from '../../numeric'
import { countOf, listOf } from '../../text'
import { rangeInWords, referenceInWords } from '../common/gauge'
import type { Scaled } from '../common/wording'
import type { DominanceResult } from './result'

/** Standardised residuals are plain numbers, whatever the returns were. */
export const scaleOf = ({ residuals, scale }: DominanceResult): Scaled => ({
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

const WEIGHT_ROUNDING = 1e-6

/** A marking asset is at or below the threshold on every distress row, and so is a long-only mix of them. */
function staysInDistress(name: string, marking: readonly string[], { mixes }: DominanceResult): boolean {
  if (marking.includes(name)) return true
  const parts = Object.entries(mixes.find((mix) => mix.name === name)?.weights ?? {})
  return (
    Math.abs(sum(parts.map(([, weight]) => weight)) - 1) < WEIGHT_ROUNDING &&
    parts.every(([part, weight]) => (marking.includes(part) ? weight : -Math.abs(weight)) > -WEIGHT_ROUNDING)
  )
}

/** Returns above the distress threshold are not judged, which narrows the verdict if a series can have any. */
function judgedRange(result: DominanceResult): DominanceResult['range'] {
  const { range, distress, residuals, series } = result
  if (!distress || residuals || series.every((name) => staysInDistress(name, distress.assets, result)))
    return range
  return [range?.[0] ?? null, Math.min(range?.[1] ?? Infinity, distress.threshold)]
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
    ...rangeInWords({ range: judgedRange(result) }, scaleOf(result)),
  ].join(', ')
}
