import { placesOf, type Place } from '../../dominance/curves'
import { formatNumber, formatP } from '../../report/document/format'
import { cell, type Block, type Chart, type TableBlock } from '../../report/document/model'
import { quote } from '../../text'
import { holdingsInWords, soleHolding, weightsTable, type Moments } from '../common/holdings'
import {
  CRITICAL_COLUMNS,
  criticalCells,
  curveCharts,
  ERROR_OF_P_NOTE,
  histogramChart,
  sizeCharts,
} from '../common/testCharts'
import { returnsTitle } from '../common/wording'
import type { ChallengeResult } from './result'

const CHALLENGER = 'Challenger mix'

export const HINDSIGHT = 'It was chosen with hindsight on these same rows, so it is no forecast.'

export function rivalOf({ assets, isLimited }: ChallengeResult): string {
  if (assets.length === 1) return assets[0]
  return `a mix of the ${assets.length} assets${isLimited ? ' within the limits' : ''}`
}

/** Follows the rival in a sentence. */
export function challengerInWords({ assets, weights }: ChallengeResult): string {
  if (assets.length === 1) return ''
  const sole = soleHolding(weights)
  return `, such as ${sole === undefined ? holdingsInWords(weights, 3) : `${quote(sole)} alone`}`
}

export const statisticInWords = ({ statistic }: ChallengeResult): string =>
  `statistic ${formatNumber(statistic, 'statistic')}`

export function pValueInWords({ pValue, pValueBounds }: ChallengeResult): string {
  const [low, high] = pValueBounds.map((bound) => formatNumber(bound, 'pValue'))
  return low === high ? formatP(pValue) : `p between ${low} and ${high}`
}

export function challengeCharts(
  result: ChallengeResult,
  { claim, remark, widest = placesOf(result) }: { claim: string; remark?: string; widest?: Place[] },
): Chart[] {
  const { benchmark, statistic, distribution, curves } = result
  const tested = { claim, statistic, distribution }
  return [
    ...curveCharts({ names: [benchmark, CHALLENGER], curves, widest }, result),
    histogramChart(tested, remark),
    ...sizeCharts([tested], result),
  ]
}

export function testTable(result: ChallengeResult, note: string): TableBlock {
  const { statistic, pValue, pValueBounds, pValueStandardError } = result
  const isBootstrap = pValueStandardError !== null
  return {
    type: 'table',
    title: 'The test',
    isKey: true,
    columns: [
      'Statistic',
      'p',
      'p at least',
      'p at most',
      ...(isBootstrap ? ['Error of p'] : []),
      ...CRITICAL_COLUMNS,
    ],
    rows: [
      [
        cell(statistic, 'statistic'),
        ...[pValue, ...pValueBounds, ...(isBootstrap ? [pValueStandardError] : [])].map((value) =>
          cell(value, 'pValue'),
        ),
        ...criticalCells(result),
      ],
    ],
    note: isBootstrap ? `${note} ${ERROR_OF_P_NOTE}` : note,
  }
}

export function challengerBlocks(
  { benchmark, weights, moments, scale }: ChallengeResult,
  text: string,
): Block[] {
  const row = (name: string, { mean, standardDeviation, worst }: Moments) => [
    name,
    ...[mean, standardDeviation, worst].map((value) => cell(value, 'statistic')),
  ]
  return [
    { type: 'heading', text: 'The challenger' },
    { type: 'paragraph', text },
    weightsTable(weights),
    {
      type: 'table',
      title: returnsTitle({ scale }),
      columns: ['Portfolio', 'Mean', 'Standard deviation', 'Worst'],
      rows: [row(benchmark, moments.benchmark), row(CHALLENGER, moments.challenger)],
    },
  ]
}
