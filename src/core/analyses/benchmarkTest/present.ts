import { formatNumber } from '../../document/format'
import { cell, folded, heading, type Block, type Chart, type TableBlock } from '../../document/model'
import { gapLocationsOf, type GapLocation } from '../../dominance/curves'
import type { Worth } from '../../performance/worth'
import { quote } from '../../text'
import { BACKTEST_OFFER, reliabilityOffer } from '../common/closing'
import { copyInWords, isCopy } from '../common/copy'
import { holdingsInWords, soleHolding, weightsTable, type Moments } from '../common/holdings'
import { errorOfPCell, pCell, pInWords, resolutionOf } from '../common/pValues'
import { FORCED_BY_LIMITS, leaveOutOffer, risklessSentence, type Riskless } from '../common/riskless'
import {
  CRITICAL_COLUMNS,
  criticalCells,
  curveCharts,
  ERROR_OF_P_NOTE,
  histogramChart,
  sizeCharts,
} from '../common/testCharts'
import { atLevel, returnsTitle } from '../common/wording'
import { FLATTERED, performanceCharts } from '../performance/charts'
import { comparableFigures } from '../performance/result'
import { performanceTable } from '../performance/table'
import { earningsSentence, hindsightSentence, isVisibleGain } from '../performance/words'
import { CHALLENGER, type BenchmarkTestResult } from './result'

export const HINDSIGHT = 'It was chosen with hindsight on these same rows, so it is no forecast.'

export function rivalOf({ assets, isLimited }: BenchmarkTestResult): string {
  if (assets.length === 1) return assets[0]
  return `a mix of the ${assets.length} assets${isLimited ? ' within the limits' : ''}`
}

const isBenchmark = ({ moments, worth }: BenchmarkTestResult): boolean =>
  isCopy(moments.challenger, moments.benchmark, worth)

/** What the challenger holds, and what it would have been worth. `name` is what to call it, after "the". */
export function challengerSentence(result: BenchmarkTestResult, name?: string): string {
  const title = name ?? 'strongest challenger found'
  const { assets, weights, worth, benchmark, riskless } = result
  if (isBenchmark(result)) return `The ${title} is ${copyInWords(benchmark, weights)}.`
  if (riskless) return risklessChallenger(result, riskless, title).join(' ')
  const sole = soleHolding(weights)
  const holdings = sole === undefined ? holdingsInWords(weights, 3) : `${quote(sole)} alone`
  const subject = assets.length === 1 ? assets[0] : `the ${title} (${holdings})`
  const figures = comparableFigures(result)
  const sentences = worth
    ? [...hindsightSentence(subject, worth, result), ...edgeSentence(worth)]
    : [
        `The ${name ?? 'strongest challenger'} to ${benchmark} is ${holdings}.`,
        ...(figures ? earningsSentence(figures, result) : []),
      ]
  return sentences.join(' ')
}

/** Cash is a puzzling challenger, so the reason for it takes the place of its weights. */
function risklessChallenger(result: BenchmarkTestResult, riskless: Riskless, title: string): string[] {
  const { statistic, moments, worth } = result
  const winsBySafety = statistic > 0 && moments.challenger.mean < moments.benchmark.mean
  const reason = winsBySafety
    ? ['Its edge is for investors who care for little but avoiding losses, whom the test covers too.']
    : []
  return [
    risklessSentence(`The ${title}`, riskless),
    ...(riskless.isForced ? [FORCED_BY_LIMITS] : []),
    ...hindsightSentence('it', worth, result),
    ...reason,
  ]
}

/** A challenger may suit only investors outside the plotted range of risk aversion, and then shows no gain on it. */
function edgeSentence({ gain }: Worth): string[] {
  if (gain.some(isVisibleGain)) return []
  const whom = gain[gain.length - 1] > gain[0] ? 'far more cautious investors' : 'investors of other tastes'
  return [`Any edge that it has is for ${whom}.`]
}

/** Warns that failing to reject is no evidence that the benchmark is best. */
export function noEvidenceSentence(result: BenchmarkTestResult): string {
  const { assets, benchmark } = result
  if (isBenchmark(result)) return `That does not show that ${benchmark} is best.`
  const among = assets.length > 1 ? 'Among so many mixes, chance' : 'Chance'
  return `${among} could explain such an edge. That does not show that ${benchmark} is best, and adding assets can even make a rejection vanish.`
}

export function pValueInWords(result: BenchmarkTestResult): string {
  const [low, high] = result.pValueBounds.map((bound) => formatNumber(bound, 'pValue', resolutionOf(result)))
  return low === high ? pInWords(result.pValue, result) : `p between ${low} and ${high}`
}

/** The figures, the charts that carry the answer, and the challenger's weights. */
export function answerBlocks(result: BenchmarkTestResult, challengerText: string): Block[] {
  const { benchmark, growth } = result
  const isSame = isBenchmark(result)
  const text = isSame
    ? `This mix has the same returns as ${benchmark}, so no difference is drawn.`
    : challengerText
  return [
    ...(isSame ? [] : leaveOutOffer(result)),
    ...performanceTable(result),
    ...performanceCharts(isSame ? { growth } : result, result, FLATTERED),
    heading('The challenger'),
    { type: 'paragraph', text },
    { ...weightsTable(result.weights), title: 'What the challenger holds' },
    ...(isSame || result.scale === 'level' ? [] : [BACKTEST_OFFER]),
  ]
}

/** `claim` is the null, and `own` the charts that only this test has. `text` replaces the sentence on the outcome. */
export function evidenceBlocks(
  result: BenchmarkTestResult & { rejected: boolean | null },
  {
    claim,
    remark,
    widest = gapLocationsOf(result),
    own = [],
    text,
  }: { claim: string; remark?: string; widest?: GapLocation[]; own?: Chart[]; text?: string },
): Block[] {
  const { benchmark, statistic, distribution, curves, rejected } = result
  const tested = { claim, statistic, distribution }
  const [both, difference] = curveCharts({ names: [benchmark, CHALLENGER], curves, widest }, result)
  const charts = isBenchmark(result) ? own : [difference, ...own]
  const outcome = rejected === null ? 'is not settled' : rejected ? 'is rejected' : 'is not rejected'
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${pValueInWords(result)}`
  return [
    heading('The evidence'),
    {
      type: 'paragraph',
      text: text ?? `The claim ${quote(claim)} ${outcome} ${atLevel(result)} (${numbers}).`,
    },
    ...(charts.length > 0 ? [{ type: 'charts' as const, charts }] : []),
    reliabilityOffer(result),
    ...folded('The two curves, and what chance produces', [
      { type: 'charts', charts: [both, histogramChart(tested, remark), ...sizeCharts([tested], result)] },
      momentsTable(result),
    ]),
  ]
}

export function testTable(result: BenchmarkTestResult, note: string): TableBlock {
  const { statistic, pValue, pValueBounds, pValueStandardError } = result
  const isBootstrap = pValueStandardError !== null
  return {
    type: 'table',
    title: 'The test',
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
        ...[pValue, ...pValueBounds].map((value) => pCell(value, result)),
        ...(isBootstrap ? [errorOfPCell(pValueStandardError)] : []),
        ...criticalCells(result),
      ],
    ],
    note: isBootstrap ? `${note} ${ERROR_OF_P_NOTE}` : note,
  }
}

function momentsTable({ benchmark, moments, scale }: BenchmarkTestResult): TableBlock {
  const row = (name: string, { mean, standardDeviation, worst }: Moments) => [
    name,
    ...[mean, standardDeviation, worst].map((value) => cell(value, 'statistic')),
  ]
  return {
    type: 'table',
    title: returnsTitle({ scale }),
    columns: ['Portfolio', 'Mean', 'Standard deviation', 'Worst'],
    rows: [row(benchmark, moments.benchmark), row(CHALLENGER, moments.challenger)],
  }
}
