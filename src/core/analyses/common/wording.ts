import { formatLevel, formatNumber } from '../../document/format'
import type { VerdictBlock } from '../../document/model'
import { canReject } from '../../resampling/inference'
import { formatCount, listOf } from '../../text'
import type { SampleResult, TestResult } from '../analysis'

export type Scaled = Pick<SampleResult, 'scale'>

export function subtitleOf(result: SampleResult): string {
  const { observations, frequency, from, to, riskFree, scale, distress, samples } = result
  const spacing = frequency === 'undated' || frequency === 'irregular' ? '' : `${frequency} `
  const counts = listOf(
    (samples ?? [{ observations }]).map((sample) => formatCount(sample.observations)),
    4,
  )
  const among = distress && !samples ? ` of ${formatCount(distress.rows)}` : ''
  const remarks = [
    ...(riskFree === null ? [] : [`in excess of ${riskFree}`]),
    ...(samples ? ['as independent samples'] : []),
    ...(distress
      ? [
          `in distress at ${formatSetting(distress.threshold, result)} (${formatNumber(distress.share, 'share')} of the rows)`,
        ]
      : []),
  ]
  return [
    `${counts}${among} ${spacing}${scale === 'level' ? 'values' : 'returns'}`,
    `${from} to ${to}`,
    ...remarks,
  ].join(', ')
}

export function formatThreshold(threshold: number, { scale }: Scaled): string {
  return scale === 'level' ? formatNumber(threshold, 'statistic') : `${formatNumber(threshold, 'decimal')}%`
}

/** A return that the user chose, with all its digits. */
export const formatSetting = (value: number, { scale }: Scaled): string =>
  `${String(value).replace('-', '−')}${scale === 'level' ? '' : '%'}`

/** The title of an axis or a column, with the unit of the returns. */
export const withUnit = (title: string, { scale }: Scaled): string =>
  scale === 'level' ? title : `${title} (%)`

/** The title of a table of means and deviations. */
export const returnsTitle = ({ scale }: Scaled): string =>
  scale === 'level' ? 'Values' : 'Returns per period (%)'

const PERIOD_NAMES: Partial<Record<SampleResult['frequency'], string>> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  annual: 'year',
}

/** The period that one row covers, such as "month". */
export const periodName = ({ frequency }: SampleResult): string => PERIOD_NAMES[frequency] ?? 'period'

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const atLevel = ({ alpha }: TestResult): string => `at the ${formatLevel(alpha)} level`

/** Withholds a verdict that the settings cannot support. */
export function qualified(verdict: VerdictBlock, { resampling, alpha }: TestResult): VerdictBlock {
  const isRecentred = resampling.method === 'subsample' || resampling.recentre
  if (isRecentred && canReject(resampling, alpha)) return verdict
  return {
    ...verdict,
    tone: 'caution',
    sentence: `No valid verdict: ${isRecentred ? 'the draws are too few to reject anything' : 'the bootstrap is not recentred'}.`,
    detail: `Taken at face value: ${verdict.sentence} ${verdict.detail}`,
  }
}
