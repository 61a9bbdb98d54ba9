import type { EChartsOption } from 'echarts'

/** `share` is a fraction shown as a percentage; `statistic` has four significant digits, and `decimal` two decimals. */
export type NumberFormat = 'count' | 'decimal' | 'statistic' | 'pValue' | 'share'

/** A number keeps its value beside its format, so that each writer can show or store it in its own way. */
export type TableCell = string | { value: number | null; format: NumberFormat }

export interface TableBlock {
  type: 'table'
  title: string
  columns: string[]
  rows: TableCell[][]
  note?: string
  /** It holds the numbers behind the verdict, so a summary repeats it. */
  isKey?: boolean
}

export interface Chart {
  title: string
  /** How to read the chart. It also stands in for the picture in a screen reader. */
  caption: string
  /** Plain data, without functions, so that it crosses threads and processes. */
  option: EChartsOption
  /** In pixels, for a chart that takes the page's whole width. */
  height?: number
}

/** Each of several things against each other one. */
export interface MatrixBlock {
  type: 'matrix'
  title: string
  /** Of the rows, and of the columns. */
  labels: string[]
  /** `mark` is a position in the legend. The diagonal is null. */
  cells: ({ mark: number; pValue: number } | null)[][]
  legend: { tone: 'better' | 'worse' | 'mixed' | 'plain'; symbol: string; text: string }[]
  note: string
}

/** A next step that the app takes in one click. Exports leave it out. */
export type Offer =
  | { kind: 'draws'; draws: number }
  | { kind: 'focus'; pair: [string, string] }
  | { kind: 'comparison' }
  | { kind: 'otherQuestion' }
  | { kind: 'thorough' }
  | { kind: 'subsample' }
  | { kind: 'reliability'; rows: number }

export interface VerdictBlock {
  type: 'verdict'
  /** `finding`: something is rejected. `open`: nothing is. `caution`: no verdict can be given. */
  tone: 'finding' | 'open' | 'caution'
  sentence: string
  detail: string
}

export type Block =
  | VerdictBlock
  | TableBlock
  | MatrixBlock
  | { type: 'offer'; label: string; offer: Offer }
  | { type: 'heading'; text: string }
  | { type: 'paragraph'; text: string }
  | { type: 'notes'; notes: string[] }
  | { type: 'userNote'; text: string }
  | { type: 'charts'; charts: Chart[] }

/** What the screen and every export show. All its strings are plain text, never markup. */
export interface Document {
  title: string
  subtitle: string
  blocks: Block[]
}

export interface Report {
  title: string
  subtitle: string
  analyses: Document[]
  appendix: Document
}

export const cell = (value: number | null, format: NumberFormat): TableCell => ({ value, format })

export const verdictsOf = ({ blocks }: Document): VerdictBlock[] =>
  blocks.filter((block) => block.type === 'verdict')

export const isNumericColumn = ({ rows }: TableBlock, column: number): boolean =>
  rows.some((row) => typeof row[column] !== 'string')
