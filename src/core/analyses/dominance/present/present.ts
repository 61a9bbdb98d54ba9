import { formatNumber } from '../../../document/format'
import { folded, heading, type Block, type Chart, type Document } from '../../../document/model'
import { gapLocationsOf } from '../../../dominance/curves'
import { isIntegral } from '../../../dominance/distances'
import { MEASURED_SIZES } from '../../../resampling/measured'
import { listOf } from '../../../text'
import { closingBlocks, reliabilityOffer } from '../../common/closing'
import { openingBlocks } from '../../common/opening'
import { pInWords } from '../../common/pValues'
import { curveCharts, histogramChart, sizeCharts } from '../../common/testCharts'
import { atLevel, qualified, subtitleOf, withUnit } from '../../common/wording'
import { performanceCharts } from '../../performance/charts'
import { performanceTable } from '../../performance/table'
import { isOfFirstRelease } from '../findings/firstRelease'
import { claimOf, testsInFocus } from '../findings/pairVerdict'
import type { DominanceResult, Preliminary } from '../result'
import { areaCaption } from './distance'
import { partialMomentBlocks, sweepBlocks } from './distress'
import { everyPairTable } from './everyPair'
import { fitsSheet, isCut } from './extent'
import { diagramBlocks, matrixOf } from './matrix'
import { methodOf, referencesOf } from './method'
import { modelBlocks } from './models'
import { pairWording } from './pairWords'
import { preliminaryParts } from './preliminary'
import { rankedNames, rankingCharts, rankingTable } from './ranking'
import { scaleOf } from './scope'
import { evidenceTable, violationTable, testsTable } from './tests'
import { dominanceVerdict } from './verdict'

const MOST_IN_TITLE = 4
const ONE_OF_MANY = 'It does not allow for picking this pair from many.'

function titleOf({ series, distress }: DominanceResult | Preliminary): string {
  const where = distress ? ' in distress' : ''
  return series.length > MOST_IN_TITLE
    ? `Which of these ${series.length} series is best${where}?`
    : `Which is better${where}: ${listOf(series, MOST_IN_TITLE, 'or')}?`
}

export function presentDominance(result: DominanceResult | Preliminary): Document {
  if ('isPreliminary' in result) return { title: titleOf(result), ...preliminaryParts(result) }
  const { series, pairs, focus } = result
  const isMany = series.length > 2
  const inFocus = testsInFocus(pairs, result)
  const lacking = isOfFirstRelease(result)
    ? 'had no test that can show dominance, and no performance figures'
    : undefined
  const { difference, details } = focusCharts(result)
  const ofPair = performanceCharts(focus, result, isMany ? ONE_OF_MANY : undefined)
  return {
    title: titleOf(result),
    subtitle: subtitleOf(result),
    ...(isMany && { briefingCharts: chartsOfMany(result, ofPair) }),
    ...(isCut(result) && fitsSheet(result) && { bulkTable: everyPairTable(result) }),
    blocks: [
      ...openingBlocks(qualified(dominanceVerdict(result), result), result, lacking),
      ...(isMany ? [rankingTable(result), matrixOf(result)] : performanceTable(result)),
      ...(isMany ? [...sweepBlocks(result), ...pairOpening(result)] : []),
      ...ofPair,
      heading('The evidence'),
      { type: 'charts', charts: [difference] },
      evidenceTable(inFocus, result),
      reliabilityOffer(result),
      ...(isMany ? [] : sweepBlocks(result)),
      ...folded(
        'The performance of every series',
        isMany ? performanceTable(result, rankedNames(result)) : [],
      ),
      ...folded('Diagram of what is shown', isMany ? diagramBlocks(result) : []),
      ...folded('The two curves, and what chance produces', [
        { type: 'charts', charts: details },
        violationTable(inFocus, result),
      ]),
      ...folded('Statistics and critical values', [testsTable(result)]),
      ...partialMomentBlocks(result),
      ...modelBlocks(result),
      ...folded('Does any series dominate another?', maximalityBlocks(result)),
      ...closingBlocks(result, methodOf(result), referencesOf(result)),
    ],
  }
}

/** The ranking, and the pair in focus unless that is merely the first two columns, without the best. */
function chartsOfMany(result: DominanceResult, ofPair: readonly Block[]): Chart[] {
  const { series, focus } = result
  const isArbitrary =
    focus.a === series[0] && focus.b === series[1] && ![focus.a, focus.b].includes(rankedNames(result)[0])
  const charts = ofPair.flatMap((block) => (block.type === 'charts' ? block.charts : []))
  const ofTwo = charts
    .slice(-1)
    .map((chart) => ({ ...chart, caption: `${chart.caption} These are two of the ${series.length} series.` }))
  return [...rankingCharts(result), ...(isArbitrary ? [] : ofTwo)]
}

function pairOpening(result: DominanceResult): Block[] {
  const { sentence, detail } = qualified({ type: 'verdict', ...pairWording(result) }, result)
  return [
    heading(`${result.focus.a} against ${result.focus.b}`),
    { type: 'paragraph', text: `${sentence} ${detail}`.trim() },
  ]
}

function focusCharts(result: DominanceResult) {
  const { a, b, curves, forward, backward } = result.focus
  const tests = testsInFocus(result.pairs, result)
  const claims = tests.map((test, index) => ({
    claim: claimOf(test),
    statistic: test.statistic,
    distribution: [forward, backward][index],
  }))
  const { residuals } = result
  const xName = residuals && (residuals.garch ? 'Standardised residual' : withUnit('Residual', result))
  const [both, difference] = curveCharts(
    { names: [a, b], curves, widest: tests.flatMap(gapLocationsOf), xName },
    { ...result, ...scaleOf(result) },
  )
  return {
    difference: { ...difference, caption: `${difference.caption}${areaCaption(result)}` },
    details: [both, ...claims.map((claim) => histogramChart(claim)), ...sizeCharts(claims, result)],
  }
}

function maximalityBlocks(result: DominanceResult): Block[] {
  const { statistic, pValue, pValuePublished, rejected } = result.maximality
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${pInWords(pValue, result)}`
  const meaning = rejected ? 'The evidence is that none does.' : 'That does not show that one does.'
  const isSubsampled = result.resampling.method === 'subsample'
  const published =
    pValuePublished === undefined
      ? ''
      : ` The published recentred minimum gives ${pInWords(pValuePublished, result)}, but it rejects true claims too often: in ${MEASURED_SIZES.publishedMinimum}% of simulated samples at the 5% level.`
  const caution = isSubsampled
    ? ` On simulated series with lasting volatility, subsampling${isIntegral(result.distance) ? ' of the widest gap' : ''} rejected such a claim wrongly in up to ${MEASURED_SIZES.subsampledMaximality}% of samples at the 5% level.`
    : ` This is the largest pairwise p-value, which is cautious and at second order hardly ever rejects; subsampling has more power for this question.${published}`
  const text = `The claim that at least one of the series dominates another (the maximality test) is ${rejected ? 'rejected' : 'not rejected'} ${atLevel(result)}: ${numbers}. ${meaning}${caution}`
  const offer: Block = { type: 'offer', label: 'Test it by subsampling', offer: { kind: 'subsample' } }
  return [{ type: 'paragraph', text }, ...(isSubsampled ? [] : [offer])]
}
