import { placesOf } from '../../dominance/curves'
import { formatNumber, formatP } from '../../report/document/format'
import type { Block, Document } from '../../report/document/model'
import { MEASURED_SIZES } from '../../resampling/measured'
import { listOf } from '../../text'
import { closingBlocks } from '../common/closing'
import { curveCharts, histogramChart, sizeCharts } from '../common/testCharts'
import { atLevel, qualified, subtitleOf, withUnit } from '../common/wording'
import { methodOf, referencesOf } from './method'
import { distressBlocks } from './presentDistress'
import { manySeriesBlocks } from './presentMany'
import { modelBlocks } from './presentModels'
import { shortfallTable, testsTable } from './presentTests'
import { claimOf, testsInFocus } from './readings'
import type { DominanceResult, PairTest } from './result'
import { scaleOf } from './scope'
import { dominanceVerdict } from './verdict'

export function presentDominance(result: DominanceResult): Document {
  const { series, pairs, focus, distress } = result
  const inFocus = testsInFocus(pairs, result)
  const focusHeading: Block = { type: 'heading', text: `${focus.a} against ${focus.b}` }
  return {
    title: `Which is better${distress ? ' in distress' : ''}: ${listOf(series, 4, 'or')}?`,
    subtitle: subtitleOf(result),
    blocks: [
      qualified(dominanceVerdict(result), result),
      ...(series.length > 2 ? [...manySeriesBlocks(result), focusHeading] : []),
      focusCharts(inFocus, result),
      { type: 'heading', text: 'Numbers' },
      testsTable(result),
      shortfallTable(inFocus, result),
      ...distressBlocks(result),
      ...modelBlocks(result),
      { type: 'heading', text: 'Does any series dominate another?' },
      { type: 'paragraph', text: maximalityText(result) },
      ...closingBlocks(result, methodOf(result), referencesOf(result)),
    ],
  }
}

function focusCharts(tests: readonly PairTest[], result: DominanceResult): Block {
  const { a, b, curves, forward, backward } = result.focus
  const claims = tests.map((test, index) => ({
    claim: claimOf(test),
    statistic: test.statistic,
    distribution: [forward, backward][index],
  }))
  const { residuals } = result
  const xName = residuals && (residuals.garch ? 'Standardised residual' : withUnit('Residual', result))
  return {
    type: 'charts',
    charts: [
      ...curveCharts(
        { names: [a, b], curves, widest: tests.flatMap(placesOf), xName },
        { ...result, ...scaleOf(result) },
      ),
      ...claims.map((claim) => histogramChart(claim)),
      ...sizeCharts(claims, result),
    ],
  }
}

function maximalityText(result: DominanceResult): string {
  const { statistic, pValue, pValuePublished, rejected } = result.maximality
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${formatP(pValue)}`
  const meaning = rejected ? 'The evidence is that none does.' : 'That does not show that one does.'
  const published =
    pValuePublished === undefined
      ? ` On simulated series with lasting volatility, subsampling rejected such a claim wrongly in up to ${MEASURED_SIZES.subsampledMaximality}% of samples at the 5% level.`
      : ` This is the largest pairwise p-value, which is cautious; subsampling has more power for this question. The published recentred minimum gives ${formatP(pValuePublished)}, but it rejects true claims too often: in ${MEASURED_SIZES.publishedMinimum}% of simulated samples at the 5% level.`
  return `The claim that at least one of the series dominates another (the maximality test) is ${rejected ? 'rejected' : 'not rejected'} ${atLevel(result)}: ${numbers}. ${meaning}${published}`
}
