import { CRITERION_WORDS } from '../../dominance/criteria'
import { placesOf } from '../../dominance/curves'
import { cell, type Block, type Document, type TableBlock } from '../../report/document/model'
import { countOf, listOf } from '../../text'
import { closingBlocks } from '../common/closing'
import { weightsTable, type Moments } from '../common/holdings'
import { REFERENCES } from '../common/references'
import {
  CRITICAL_COLUMNS,
  criticalCells,
  curveCharts,
  histogramChart,
  sizeCharts,
} from '../common/testCharts'
import { formatThreshold, qualified, subtitleOf } from '../common/wording'
import type { EfficiencyResult } from './result'
import { efficiencyVerdict } from './verdict'

const CHALLENGER = 'Challenger mix'

export function presentEfficiency(result: EfficiencyResult): Document {
  const { benchmark, assets, criterion } = result
  const { investor, technical } = CRITERION_WORDS[criterion]
  const draws =
    result.resampling.method === 'subsample'
      ? ''
      : ' Each draw is searched, and bounded on cells of the set of mixes, until it is proven to lie on one side of the statistic or a fixed count of cells is used up.'
  const method = `The null is that ${benchmark} dominates, at ${technical}, every long-only, fully invested mix of ${listOf(assets, Infinity)}. The statistic is √T times the widest gap over all mixes and all returns, found exactly by linear programming.${draws}`
  return {
    title: `Is ${benchmark} best for every ${investor}?`,
    subtitle: subtitleOf(result),
    blocks: [
      qualified(efficiencyVerdict(result), result),
      charts(result),
      { type: 'heading', text: 'Numbers' },
      testTable(result),
      { type: 'heading', text: 'The challenger' },
      { type: 'paragraph', text: challengerText(result) },
      weightsTable(result.weights),
      momentsTable(result),
      ...closingBlocks(result, method, [REFERENCES.scailletTopaloglou]),
    ],
  }
}

function charts(result: EfficiencyResult): Block {
  const { benchmark, statistic, distribution, curves, threshold, resampling } = result
  const claim = { claim: `${benchmark} dominates every mix`, statistic, distribution }
  const remark =
    resampling.method === 'subsample' ? '' : ' Draws are the best values found, so they are lower bounds.'
  return {
    type: 'charts',
    charts: [
      ...curveCharts({ names: [benchmark, CHALLENGER], curves, widest: placesOf({ threshold }) }, result),
      histogramChart(claim, remark),
      ...sizeCharts([claim], result),
    ],
  }
}

function challengerText(result: EfficiencyResult): string {
  const { benchmark, threshold, statistic, observations, moments } = result
  if (threshold === null)
    return `No mix has a smaller mean shortfall than ${benchmark} below any return. The closest one found is shown.`
  const isInMeans =
    moments.challenger.mean - moments.benchmark.mean > (statistic / Math.sqrt(observations)) * (1 - 1e-9)
  const lead = isInMeans
    ? `a higher mean than ${benchmark}, which counts most with investors who mind risk little`
    : `a smaller mean shortfall below ${formatThreshold(threshold, result)} than ${benchmark}`
  return `This mix opens the widest gap, through ${lead}. It was chosen with hindsight on these same rows, so it is no forecast.`
}

function testTable(result: EfficiencyResult): TableBlock {
  const { statistic, pValue, pValueBounds, pValueStandardError, undecidedDraws } = result
  const isBootstrap = result.resampling.method !== 'subsample'
  const decided =
    undecidedDraws === 0
      ? 'Every draw was decided'
      : `The bounds allow for ${countOf(undecidedDraws, 'undecided draw')}`
  return {
    type: 'table',
    title: 'The test',
    columns: [
      'Statistic',
      'p',
      ...(isBootstrap ? ['p at least', 'p at most', 'Error of p'] : []),
      ...CRITICAL_COLUMNS,
    ],
    rows: [
      [
        cell(statistic, 'statistic'),
        ...[pValue, ...(isBootstrap ? [...pValueBounds, pValueStandardError] : [])].map((value) =>
          cell(value, 'pValue'),
        ),
        ...criticalCells(result),
      ],
    ],
    note: isBootstrap
      ? `${decided}. The error of p is its standard error from the finite number of draws. Critical values come from the best values found, so they are lower bounds.`
      : 'Every subsample is solved exactly.',
  }
}

function momentsTable({ benchmark, moments, scale }: EfficiencyResult): TableBlock {
  const row = (name: string, { mean, standardDeviation, worst }: Moments) => [
    name,
    ...[mean, standardDeviation, worst].map((value) => cell(value, 'statistic')),
  ]
  return {
    type: 'table',
    title: scale === 'percent' ? 'Returns per period (%)' : 'Values',
    columns: ['Portfolio', 'Mean', 'Standard deviation', 'Worst'],
    rows: [row(benchmark, moments.benchmark), row(CHALLENGER, moments.challenger)],
  }
}
