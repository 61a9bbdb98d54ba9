import { formatNumber } from '../../document/format'
import { folded, heading, type Block, type Document } from '../../document/model'
import { quote } from '../../text'
import { closingBlocks, reliabilityOffer } from '../common/closing'
import { openingBlocks } from '../common/opening'
import { pInWords } from '../common/pValues'
import { REFERENCES } from '../common/references'
import { histogramChart, sizeCharts } from '../common/testCharts'
import { atLevel, subtitleOf } from '../common/wording'
import { performanceCharts } from '../performance/charts'
import { performanceMethod, performanceTable } from '../performance/table'
import { frontiersChart } from './frontiersChart'
import { methodOf } from './method'
import type { SpanningResult } from './result'
import { candidatesTable, mixesTable, testTable, worthTable } from './tables'
import { spanningVerdict } from './verdict'
import { addedInWords, claimOf, tasteInBrief, tasteInFull } from './words'

const BACKTEST_BOTH: Block = { type: 'offer', label: 'Backtest both sets', offer: { kind: 'backtest' } }

export function presentSpanning(result: SpanningResult): Document {
  const charts = frontiersChart(result)
  return {
    title: `Would adding ${addedInWords(result)} help?`,
    subtitle: subtitleOf(result),
    blocks: [
      ...openingBlocks(spanningVerdict(result), result),
      ...worthTable(result),
      ...candidatesTable(result),
      ...(result.scale === 'level' ? [] : [BACKTEST_BOTH]),
      ...(charts.length > 0 ? [{ type: 'charts' as const, charts }] : []),
      ...investorBlocks(result),
      ...evidenceBlocks(result),
      ...closingBlocks(result, [methodOf(result), ...performanceMethod(result)].join(' '), [
        REFERENCES.arvanitisHallamPostTopaloglou,
        ...(result.candidates ? [REFERENCES.romanoWolf] : []),
      ]),
    ],
    // The growth of one investor's mixes would mislead without the words beside it. Rolling windows put their own
    // chart first, which leaves it out too.
    briefingCharts: result.rolling ? undefined : charts,
  }
}

function investorBlocks(result: SpanningResult): Block[] {
  const { investor, growth } = result
  if (!investor) return []
  const sentences = [
    `This investor ${tasteInBrief(investor, result)}.`,
    ...tasteInFull(investor, result),
    'Both mixes were chosen with hindsight on these same rows, so they are no forecast.',
  ]
  return [
    heading('The investor who gains most'),
    { type: 'paragraph', text: sentences.join(' ') },
    mixesTable(investor, result),
    // Worth is left out, since these mixes were not picked for the investor whose worth it would be.
    ...performanceTable(result, undefined, { hasWorth: false }).map((table) => ({ ...table, isKey: false })),
    ...performanceCharts({ growth }, result),
  ]
}

function evidenceBlocks(result: SpanningResult): Block[] {
  const { statistic, pValue, rejected, distribution } = result
  const tested = { claim: 'Nobody gains', statistic, distribution }
  const numbers = `statistic ${formatNumber(statistic, 'statistic')}, ${pInWords(pValue, result)}`
  return [
    heading('The evidence'),
    {
      type: 'paragraph',
      text: `The claim ${quote(claimOf(result))} is ${rejected ? '' : 'not '}rejected ${atLevel(result)} (${numbers}).`,
    },
    reliabilityOffer(result),
    ...folded('What chance produces, and the critical values', [
      { type: 'charts', charts: [histogramChart(tested), ...sizeCharts([tested], result)] },
      testTable(result),
    ]),
  ]
}
