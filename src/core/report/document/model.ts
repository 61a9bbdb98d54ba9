import type { EChartsOption } from 'echarts'

/** `share` is a fraction shown as a percentage; `statistic` has four significant digits. */
export type NumberFormat = 'count' | 'statistic' | 'pValue' | 'share'

/** A number keeps its value beside its format, so that each writer can show or store it in its own way. */
export type TableCell = string | { value: number | null; format: NumberFormat }

export interface TableBlock {
  type: 'table'
  title: string
  columns: string[]
  rows: TableCell[][]
  note?: string
}

export interface Chart {
  title: string
  /** How to read the chart. It also stands in for the picture in a screen reader. */
  caption: string
  /** Plain data, without functions, so that it crosses threads and processes. */
  option: EChartsOption
}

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
  | { type: 'heading'; text: string }
  | { type: 'paragraph'; text: string }
  | { type: 'notes'; notes: string[] }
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
