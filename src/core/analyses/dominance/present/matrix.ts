import { arrowDiagram, type Arrow } from '../../../document/diagram'
import type { Block, MatrixBlock } from '../../../document/model'
import { resolutionOf } from '../../common/pValues'
import { isAheadInSample, pairVerdictOf, testOf } from '../findings/pairVerdict'
import { decidingPValue } from '../pairTests/adjust'
import type { DominanceResult, PairTest } from '../result'
import { rankedNames } from './ranking'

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
type Mark = keyof typeof MARKS

function markOf(ofRow: PairTest, ofColumn: PairTest): Mark {
  const { outcome, forward, backward } = pairVerdictOf(ofRow, ofColumn)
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
  const cells = order.map((row) =>
    order.map((column) => {
      if (row === column) return null
      const test = testOf(pairs, series, row, column)
      return {
        mark: markOf(test, testOf(pairs, series, column, row)),
        pValue: decidingPValue(test, adjustment),
      }
    }),
  )
  // The legend always has the marks for "shown", so that a reader can see when no pair has one.
  const used = new Set<Mark | undefined>(['better', 'worse', ...cells.flat().map((entry) => entry?.mark)])
  const legend = (Object.keys(MARKS) as Mark[]).filter((mark) => used.has(mark))
  return {
    type: 'matrix',
    title: 'Each pair, for the whole class of investors',
    labels,
    cells: cells.map((row) => row.map((entry) => entry && { ...entry, mark: legend.indexOf(entry.mark) })),
    legend: legend.map((mark) => MARKS[mark]),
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
