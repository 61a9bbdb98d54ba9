import { CRITERION_WORDS } from '../../dominance/criteria'
import { formatNumber, formatP } from '../../report/document/format'
import { cell, type Block, type Document, type TableBlock } from '../../report/document/model'
import { listOf } from '../../text'
import { REFERENCES } from '../common/references'
import {
  CRITICAL_COLUMNS,
  criticalCells,
  curveCharts,
  histogramChart,
  sizeCharts,
} from '../common/testCharts'
import { atLevel, closingBlocks, qualified, subtitleOf } from '../common/wording'
import type { DominanceResult } from './result'
import { claimOf, dominanceVerdict, OUTCOMES, readingsOf, type Reading } from './verdict'

export function presentDominance(result: DominanceResult): Document {
  const { series, criterion, adjustment } = result
  const isMany = series.length > 2
  const method = `Each ordered pair is tested for the null that the first series dominates the second at ${CRITERION_WORDS[criterion].technical}. The statistic is √T times the widest gap between their curves, taken exactly over all returns.${adjustment === 'holm' ? ' Verdicts use Holm-adjusted p-values.' : ''}`
  const references = [REFERENCES.lintonMaasoumiWhang, ...(adjustment === 'holm' ? [REFERENCES.holm] : [])]
  const focusHeading: Block = { type: 'heading', text: `${result.focus.a} against ${result.focus.b}` }
  return {
    title: `Which is better: ${listOf(series, 4, 'or')}?`,
    subtitle: subtitleOf(result),
    blocks: [
      qualified(dominanceVerdict(result), result),
      ...(isMany ? [readingsTable(result), focusHeading] : []),
      focusCharts(result),
      { type: 'heading', text: 'Numbers' },
      testsTable(result),
      { type: 'heading', text: 'Does any series dominate another?' },
      { type: 'paragraph', text: maximalityText(result) },
      ...closingBlocks(result, method, references),
    ],
  }
}

function focusCharts(result: DominanceResult): Block {
  const { a, b, curves, forward, backward } = result.focus
  const tests = [
    [a, b],
    [b, a],
  ].flatMap(([first, second]) => result.pairs.filter((test) => test.a === first && test.b === second))
  const claims = tests.map((test, index) => ({
    claim: claimOf(test),
    statistic: test.statistic,
    distribution: [forward, backward][index],
  }))
  const widest = tests.map(({ threshold }) => threshold)
  return {
    type: 'charts',
    charts: [
      ...curveCharts({ names: [a, b], curves, widest }, result),
      ...claims.map((claim) => histogramChart(claim)),
      ...sizeCharts(claims, result),
    ],
  }
}

function readingsTable(result: DominanceResult): TableBlock {
  const words = ({ outcome, forward, backward }: Reading): string =>
    ({
      favours: `The data favour ${forward.a}`,
      crosses: 'The curves cross',
      mayCross: `${backward.a} does not dominate; the curves may cross`,
      unseparated: 'Not separated',
    })[outcome]
  const readings = readingsOf(result)
  const ordered = OUTCOMES.flatMap((wanted) => readings.filter(({ outcome }) => outcome === wanted))
  return {
    type: 'table',
    title:
      result.adjustment === 'holm'
        ? 'Each pair, by Holm-adjusted p-values'
        : 'Each pair, by unadjusted p-values',
    columns: ['Series', 'Against', 'Reading'],
    rows: ordered.map((reading) => [reading.forward.a, reading.forward.b, words(reading)]),
  }
}

function testsTable({ pairs, resampling, adjustment }: DominanceResult): TableBlock {
  const hasHolm = adjustment === 'holm'
  const hasError = resampling.method !== 'subsample'
  const zeroNote = pairs.some(({ statistic }) => statistic === 0)
    ? ' A statistic of 0 means that the claim holds in the sample itself, so its p-value is 1.'
    : ''
  return {
    type: 'table',
    title: 'Tests of each claim',
    columns: [
      'Claim',
      'Statistic',
      'p',
      ...(hasError ? ['Error of p'] : []),
      ...(hasHolm ? ['Holm p'] : []),
      ...CRITICAL_COLUMNS,
      'Rejected',
    ],
    rows: pairs.map((test) => [
      claimOf(test),
      cell(test.statistic, 'statistic'),
      cell(test.pValue, 'pValue'),
      ...(hasError ? [cell(test.pValueStandardError, 'pValue')] : []),
      ...(hasHolm ? [cell(test.pValueHolm ?? null, 'pValue')] : []),
      ...criticalCells(test),
      test.rejected ? 'Yes' : 'No',
    ]),
    note: `A statistic above a critical value rejects at that level${hasHolm ? ', before adjustment' : ''}.${hasError ? ' The error of p is its standard error from the finite number of draws.' : ''}${zeroNote}`,
  }
}

function maximalityText(result: DominanceResult): string {
  const { statistic, pValue, pValuePublished, rejected } = result.maximality
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${formatP(pValue)}`
  const meaning = rejected ? 'The evidence is that none does.' : 'That does not show that one does.'
  const published =
    pValuePublished === undefined
      ? ''
      : ` This is the largest pairwise p-value, which is cautious; subsampling has more power for this question. The published recentred minimum gives ${formatP(pValuePublished)}, but it rejects true claims too often.`
  return `The claim that at least one of the series dominates another (the maximality test) is ${rejected ? 'rejected' : 'not rejected'} ${atLevel(result)}: ${numbers}. ${meaning}${published}`
}
