import { USER_NOTE_LEAD } from '../../document/labels'
import { type Block, type Chart, type Document } from '../../document/model'
import { PRODUCT } from '../../product'
import { chartSvg } from '../chartSvg'
import type { Report } from '../model'
import {
  CONTENT_WIDTH,
  type Element,
  type Figure,
  type PagedText,
  type Pages,
  type TextStyle,
} from './elements'
import { pagedMatrix, pagedTables } from './tables'

/** At this scale a chart's 12-pixel text prints at about 8 points. */
const POINTS_PER_PIXEL = 0.65
const HALF = { width: 238, height: 170 }
const TALLEST = 640

const text = (style: TextStyle, words: string, more: Partial<PagedText> = {}): Element[] =>
  words === '' ? [] : [{ type: 'text', style, text: words, ...more }]

export function layOut({ title, subtitle, summary, briefings, appendices, data }: Report): Pages {
  return {
    title,
    footer: `${title} · ${PRODUCT.name} ${PRODUCT.version}`,
    elements: [
      ...text('title', title),
      ...text('subtitle', subtitle),
      ...summary.flatMap(({ blocks }) => blocks.flatMap(blockElements)),
      ...[...briefings, ...appendices, ...(data ? [data] : [])].flatMap(documentElements),
    ],
  }
}

const documentElements = ({ title, subtitle, blocks }: Document, index: number): Element[] => [
  ...text('part', title, { startsPage: true, anchor: `part${index}` }),
  ...text('subtitle', subtitle),
  ...blocks.flatMap(blockElements),
]

function blockElements(block: Block): Element[] {
  switch (block.type) {
    case 'verdict':
      return [{ type: 'callout', tone: block.tone, lead: block.sentence, text: block.detail }]
    case 'userNote':
      return [{ type: 'callout', tone: 'note', lead: USER_NOTE_LEAD, text: block.text }]
    case 'notes':
      return block.notes.map((note) => ({ type: 'callout', tone: 'caution', lead: '', text: note }))
    case 'heading':
      return text('heading', block.text)
    case 'paragraph':
      return text('body', block.text)
    case 'charts':
      return chartRows(block.charts).map((charts) => ({ type: 'figures', figures: charts.map(figureOf) }))
    case 'table':
      return pagedTables(block)
    case 'matrix':
      return pagedMatrix(block)
    case 'offer':
      return []
  }
}

/** Arranges charts in rows of two. A wide chart has a row to itself. */
export function chartRows(charts: readonly Chart[]): Chart[][] {
  const rows: Chart[][] = []
  for (const chart of charts) {
    const last = rows.at(-1)
    if (last?.length === 1 && !last[0].height && !chart.height) last.push(chart)
    else rows.push([chart])
  }
  return rows
}

function figureOf({ title, caption, option, height: pixels }: Chart): Figure {
  const scale = Math.min(POINTS_PER_PIXEL, TALLEST / (pixels ?? 1))
  const { width, height } = pixels ? { width: CONTENT_WIDTH, height: pixels * scale } : HALF
  const svg = chartSvg(option, { width: Math.round(width / scale), height: Math.round(height / scale) })
  return { title, caption, svg, width, height }
}
