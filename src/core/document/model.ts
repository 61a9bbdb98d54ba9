import type { EChartsOption } from 'echarts'
import type { Remedy } from '../data/checks/onSample'

/**
 * `share` is a fraction shown as a percentage with one decimal, and `fineShare` with two. `statistic` has four
 * significant digits, and `decimal` two decimals.
 */
export type NumberFormat = 'count' | 'decimal' | 'statistic' | 'pValue' | 'share' | 'fineShare'

/** A number keeps its value beside its format, so that each writer can show or store it in its own way. */
export type TableCell = string | NumberCell

export interface NumberCell {
  value: number | null
  format: NumberFormat
  /** For a p-value: the smallest value that the resamples can tell from 0. A 0 is shown as less than this. */
  resolution?: number
}

export interface TableBlock {
  type: 'table'
  title: string
  columns: string[]
  rows: TableCell[][]
  note?: string
  /** Marks a table behind the verdict. A briefing has those that are not folded away. */
  isKey?: boolean
  /** Lets paper cut a long table. `order` has the rows' positions, the most important first, and `words` names those. */
  importance?: { order: number[]; words: string }
}

/** A sheet has 1,048,576 rows, and two of them head the table. */
export const MOST_BULK_ROWS = 1_048_574

/** A table too long to hold as cells. It is kept by column, which makes it quick to build and to send to a thread. */
export interface BulkTable {
  title: string
  note: string
  columns: BulkColumn[]
}

/** In a column of text, the values are positions in `words`. */
export type BulkForm = Omit<NumberCell, 'value'> | { words: readonly string[] }

/** NaN is an empty cell. */
export type BulkColumn = BulkForm & { heading: string; values: Float64Array }

export interface Chart {
  title: string
  /** How to read the chart. It also stands in for the picture in a screen reader. */
  caption: string
  /** Plain data, without functions, so that it crosses threads and processes. */
  option: EChartsOption
  /** In pixels, for a chart that takes the page's whole width. It grows if its names need more. */
  height?: number
}

/** `ahead` and `behind` are the faint forms of `better` and `worse`. */
export type MatrixTone = 'better' | 'ahead' | 'worse' | 'behind' | 'mixed' | 'plain'

/** A square table that compares each item with every other. */
export interface MatrixBlock {
  type: 'matrix'
  title: string
  /** The same labels head the rows and the columns. */
  labels: string[]
  /** `mark` is a position in the legend. The diagonal is null. */
  cells: ({ mark: number; pValue: number } | null)[][]
  /** `word` stands beside the symbol where there is room. */
  legend: { tone: MatrixTone; symbol: string; word: string; text: string }[]
  /** The resolution of the p-values, as in `NumberCell`. */
  resolution?: number
  note: string
}

/** A next step that the app takes in one click. Exports leave it out. */
export type Offer =
  | { kind: 'draws'; draws: number }
  | { kind: 'focus'; pair: [string, string] }
  | { kind: 'comparison' }
  /** Asks how the result's portfolio or challenger would have done without hindsight. */
  | { kind: 'backtest' }
  | { kind: 'leaveOut'; assets: string[] }
  /** Builds for the least risk at this mean for one period, or more. */
  | { kind: 'leastMean'; mean: number }
  | { kind: 'otherQuestion' }
  | { kind: 'thorough' }
  | { kind: 'subsample' }
  | { kind: 'recompute' }
  | { kind: 'remedy'; steps: Remedy['steps'] }
  | { kind: 'reliability'; rows: number }

export interface VerdictBlock {
  type: 'verdict'
  /** `finding`: something is rejected. `open`: nothing is. `caution`: no verdict can be given. */
  tone: 'finding' | 'open' | 'caution'
  sentence: string
  detail: string
}

export interface HeadingBlock {
  type: 'heading'
  text: string
  /** The screen and a web page show what follows, up to the next heading, only on request. Paper shows it all. */
  isFolded?: boolean
}

export type Block =
  | VerdictBlock
  | TableBlock
  | MatrixBlock
  | { type: 'offer'; label: string; offer: Offer }
  | HeadingBlock
  | { type: 'paragraph'; text: string }
  | { type: 'notes'; notes: string[] }
  | { type: 'userNote'; text: string }
  | { type: 'charts'; charts: Chart[] }

/** What the screen and every export show. All its strings are plain text, never markup. */
export interface Document {
  title: string
  subtitle: string
  blocks: Block[]
  /** The charts of a briefing, where the first two would not carry the answer. */
  briefingCharts?: Chart[]
  /** Lets the briefing take a second page rather than lose its charts, although no table of it is long. */
  isOfManySeries?: boolean
  /** Tables to compute with, which are too long to read. Only a workbook has them, each on a sheet of its own. */
  dataTables?: TableBlock[]
  /** All the rows of which the blocks show a few. Only the full report's workbook has it. */
  bulkTable?: BulkTable
}

export const cell = (value: number | null, format: NumberFormat): TableCell => ({ value, format })

export const verdictsOf = ({ blocks }: Document): VerdictBlock[] =>
  blocks.filter((block) => block.type === 'verdict')

export const heading = (text: string): HeadingBlock => ({ type: 'heading', text })

/** Puts blocks under a folded heading. No blocks give no heading. */
export const folded = (text: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ ...heading(text), isFolded: true }, ...blocks] : []

export interface Section {
  /** Absent for the blocks that open a document. */
  heading?: HeadingBlock
  blocks: Exclude<Block, HeadingBlock>[]
}

export function sectionsOf({ blocks }: Document): Section[] {
  const sections: Section[] = [{ blocks: [] }]
  for (const block of blocks) {
    if (block.type === 'heading') sections.push({ heading: block, blocks: [] })
    else sections[sections.length - 1].blocks.push(block)
  }
  return sections
}

/** The warnings that could change the answer, and so go wherever the verdict goes. */
export const cautionsOf = (document: Document): string[] =>
  sectionsOf(document)[0].blocks.flatMap((block) => (block.type === 'notes' ? block.notes : []))

/** The count of blocks that the first verdict and its warnings take. */
export function openingLength({ blocks }: Document): number {
  const afterVerdict = blocks.findIndex(({ type }) => type === 'verdict') + 1
  return afterVerdict + Number(blocks.at(afterVerdict)?.type === 'notes')
}

const LONGEST_UNBROKEN_NAME = 24

/** A short first column keeps each name on one line, however many numbers follow it. */
export function classOfColumn(table: TableBlock, column: number): 'number' | 'name' | '' {
  if (isNumericColumn(table, column)) return 'number'
  const isShort = ([first]: TableCell[]): boolean =>
    typeof first === 'string' && first.length <= LONGEST_UNBROKEN_NAME
  return column === 0 && table.rows.every(isShort) ? 'name' : ''
}

export const isNumericColumn = ({ rows }: TableBlock, column: number): boolean =>
  rows.some((row) => typeof row[column] !== 'string')
