import { range } from '../../numeric'
import { arrowDiagram, type Arrow } from '../../report/document/diagram'
import { cell, type Block, type MatrixBlock, type TableBlock } from '../../report/document/model'
import { LARGEST } from '../../resampling/methods'
import { formatCount, listOf } from '../../text'
import { decidingPValue } from './adjust'
import { favouredOf, readingsOf, readPair, testOf } from './readings'
import type { DominanceResult } from './result'

const LEGEND = [
  { tone: 'better', symbol: '▲', text: 'Row is favoured' },
  { tone: 'worse', symbol: '▼', text: 'Column is favoured' },
  { tone: 'mixed', symbol: '×', text: 'Curves cross' },
  { tone: 'plain', symbol: '?', text: 'One claim is rejected, the other in doubt' },
  { tone: 'plain', symbol: '○', text: 'Not separated' },
] as const
const MARKS = { better: 0, worse: 1, crosses: 2, mayCross: 3, withinRange: 3, unseparated: 4 }

/** The undominated set, the matrix, the diagram and the standings. */
export function manySeriesBlocks(result: DominanceResult): Block[] {
  const { drawsForHolm } = result
  const matrix = matrixOf(result)
  const offer: Block[] =
    drawsForHolm !== undefined && drawsForHolm <= LARGEST.draws
      ? [
          {
            type: 'offer',
            label: `Adjust for many tests, with ${formatCount(drawsForHolm)} draws`,
            offer: { kind: 'draws', draws: drawsForHolm },
          },
        ]
      : []
  return [
    ...offer,
    { type: 'heading', text: 'Who dominates whom' },
    { type: 'paragraph', text: undominatedText(result) },
    matrix,
    ...diagramOf(result),
    standingsOf(matrix),
  ]
}

const basisOf = ({ adjustment }: DominanceResult): string =>
  adjustment === 'holm' ? 'Holm-adjusted p-values' : 'unadjusted p-values'

function undominatedText({ undominated, series }: DominanceResult): string {
  if (undominated.length === 0)
    return 'Each series has another that the data favour over it, so the verdicts form a ring. Chance can do that.'
  const names =
    undominated.length === series.length ? `all ${series.length} series` : listOf(undominated, Infinity)
  return `The set that nobody dominates: ${names}. The data favour no other series over ${undominated.length > 1 ? 'these' : 'it'}. A short or noisy record also puts a series here, so this is a shortlist and no proof of merit.`
}

/** The series run from the most favoured to the least. */
function matrixOf(result: DominanceResult): MatrixBlock {
  const { pairs, series, alpha, adjustment } = result
  const cells = series.map((_, row) =>
    series.map((__, column) => {
      if (row === column) return null
      const test = testOf(pairs, series, row, column)
      const { outcome, forward } = readPair(test, testOf(pairs, series, column, row), alpha)
      const mark = MARKS[outcome === 'favours' ? (forward === test ? 'better' : 'worse') : outcome]
      return { mark, pValue: decidingPValue(test, adjustment) }
    }),
  )
  const leads = cells.map((row) => countMarked(row, MARKS.better) - countMarked(row, MARKS.worse))
  const order = range(series.length).sort((one, other) => leads[other] - leads[one])
  return {
    type: 'matrix',
    title: `Each pair, by ${basisOf(result)}`,
    labels: order.map((index) => series[index]),
    cells: order.map((row) => order.map((column) => cells[row][column])),
    legend: [...LEGEND],
    note: 'A symbol reads both directions together. The p-value of a cell tests “row dominates column”.',
  }
}

const countMarked = (row: MatrixBlock['cells'][number], mark: number): number =>
  row.filter((one) => one?.mark === mark).length

function diagramOf(result: DominanceResult): Block[] {
  const { series } = result
  const arrows = favouredOf(readingsOf(result)).map(({ a, b }): Arrow => [
    series.indexOf(a),
    series.indexOf(b),
  ])
  if (arrows.length === 0) return []
  const caption =
    'An arrow runs from a series to one that it is favoured over. Arrows that a chain of others spans are left out; the matrix has every verdict.'
  return [
    {
      type: 'charts',
      charts: [{ title: `Diagram, by ${basisOf(result)}`, caption, ...arrowDiagram(series, arrows) }],
    },
  ]
}

function standingsOf({ labels, cells }: MatrixBlock): TableBlock {
  return {
    type: 'table',
    title: 'Each series against the others',
    columns: ['Series', 'Favoured', 'Beaten', 'Curves cross', 'In doubt', 'Not separated'],
    rows: labels.map((label, row) => [
      label,
      ...LEGEND.map((_, mark) => cell(countMarked(cells[row], mark), 'count')),
    ]),
  }
}
