import { arrowDiagram, type Arrow } from '../../../document/diagram'
import type { Block, MatrixBlock } from '../../../document/model'
import { resolutionOf } from '../../common/pValues'
import { isAheadInSample, pairVerdictOf, testOf } from '../findings/pairVerdict'
import { decidingPValue } from '../pairTests/adjust'
import type { DominanceResult, PairTest } from '../result'
import { isCut, KEPT, whereAllPairs } from './extent'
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
export type Mark = keyof typeof MARKS

export function markOf(ofRow: PairTest, ofColumn: PairTest): Mark {
  const { outcome, forward, backward } = pairVerdictOf(ofRow, ofColumn)
  const rowLeads = forward === ofRow
  if (outcome === 'shown') return rowLeads ? 'better' : 'worse'
  if (isAheadInSample(forward, backward)) return rowLeads ? 'ahead' : 'behind'
  if (outcome === 'depends' || outcome === 'unseparated') return outcome
  return rowLeads ? 'someRow' : 'someColumn'
}

const leadersOf = (result: DominanceResult): string[] => rankedNames(result).slice(0, KEPT.series)

const leadersInWords = ({ series }: DominanceResult): string =>
  `the ${KEPT.series} highest-ranked of the ${series.length} series`

/** In the order of the ranking. */
export function matrixOf(result: DominanceResult): MatrixBlock {
  const { pairs, series, adjustment } = result
  const labels = isCut(result) ? leadersOf(result) : rankedNames(result)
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
    title: `Each pair${isCut(result) ? ` among ${leadersInWords(result)}` : ''}, for the whole class of investors`,
    labels,
    cells: cells.map((row) => row.map((entry) => entry && { ...entry, mark: legend.indexOf(entry.mark) })),
    legend: legend.map((mark) => MARKS[mark]),
    resolution: resolutionOf(result),
    note: `The tests are ${adjustment === 'none' ? 'not ' : ''}adjusted for their number.${isCut(result) ? ` ${whereAllPairs(result)}` : ''}`,
  }
}

export function diagramBlocks(result: DominanceResult): Block[] {
  const { series, pairs } = result
  const names = isCut(result) ? leadersOf(result) : series
  const positions = names.map((name) => series.indexOf(name))
  const arrows = positions.flatMap((a, from) =>
    positions.flatMap((b, to): Arrow[] => (a !== b && testOf(pairs, series, a, b).shown ? [[from, to]] : [])),
  )
  if (arrows.length === 0) return []
  const cut = isCut(result) ? ` These are ${leadersInWords(result)}. ${whereAllPairs(result)}` : ''
  const caption = `An arrow runs from a series to one that it is shown to dominate. Where a chain of arrows already joins two series, the direct one is left out.${cut}`
  return [
    {
      type: 'charts',
      charts: [{ title: 'Who is shown to beat whom', caption, ...arrowDiagram(names, arrows) }],
    },
  ]
}
