import { arrowDiagram, type Arrow } from '../../report/document/diagram'
import type { Block, MatrixBlock } from '../../report/document/model'
import { resolutionOf } from '../common/pValues'
import { decidingPValue } from './adjust'
import { rankedNames } from './presentRanking'
import { isAheadInSample, readPair, testOf } from './readings'
import type { DominanceResult, PairTest } from './result'

const MARKS = {
  better: { tone: 'better', symbol: '▲', word: 'Shown', text: 'Row is shown better for all' },
  ahead: {
    tone: 'ahead',
    symbol: '△',
    word: 'Ahead',
    text: 'Row is ahead for all in this sample, not shown',
  },
  someRow: { tone: 'plain', symbol: '+', word: 'Some', text: 'Some prefer the row, and others may not' },
  depends: { tone: 'mixed', symbol: '×', word: 'Depends', text: 'Some prefer the row and some the column' },
  unseparated: { tone: 'plain', symbol: '·', word: 'Unclear', text: 'Not separated' },
  someColumn: {
    tone: 'plain',
    symbol: '−',
    word: 'Some',
    text: 'Some prefer the column, and others may not',
  },
  behind: {
    tone: 'behind',
    symbol: '▽',
    word: 'Behind',
    text: 'Column is ahead for all in this sample, not shown',
  },
  worse: { tone: 'worse', symbol: '▼', word: 'Beaten', text: 'Column is shown better for all' },
} as const
const MARK_NAMES = Object.keys(MARKS)

function markOf(ofRow: PairTest, ofColumn: PairTest): keyof typeof MARKS {
  const { outcome, forward, backward } = readPair(ofRow, ofColumn)
  const rowLeads = forward === ofRow
  if (outcome === 'shown') return rowLeads ? 'better' : 'worse'
  if (isAheadInSample(forward, backward)) return rowLeads ? 'ahead' : 'behind'
  if (outcome === 'depends' || outcome === 'unseparated') return outcome
  return rowLeads ? 'someRow' : 'someColumn'
}

/** In the order of the ranking. */
export function matrixOf(result: DominanceResult): MatrixBlock {
  const { pairs, series, adjustment } = result
  const labels = rankedNames(result)
  const order = labels.map((name) => series.indexOf(name))
  const cellOf = (row: number, column: number) => {
    const test = testOf(pairs, series, row, column)
    const mark = MARK_NAMES.indexOf(markOf(test, testOf(pairs, series, column, row)))
    return { mark, pValue: decidingPValue(test, adjustment) }
  }
  return {
    type: 'matrix',
    title: 'Each pair, for the whole class of investors',
    labels,
    cells: order.map((row) => order.map((column) => (row === column ? null : cellOf(row, column)))),
    legend: Object.values(MARKS),
    resolution: resolutionOf(result),
    note: `The tests are ${adjustment === 'none' ? 'not ' : ''}adjusted for their number.`,
  }
}

export function diagramBlocks({ series, pairs }: DominanceResult): Block[] {
  const arrows = pairs
    .filter(({ shown }) => shown)
    .map(({ a, b }): Arrow => [series.indexOf(a), series.indexOf(b)])
  if (arrows.length === 0) return []
  const caption =
    'An arrow runs from a series to one that it is shown to dominate. Where a chain of arrows already joins two series, the direct one is left out.'
  return [
    {
      type: 'charts',
      charts: [{ title: 'Who is shown to beat whom', caption, ...arrowDiagram(series, arrows) }],
    },
  ]
}
