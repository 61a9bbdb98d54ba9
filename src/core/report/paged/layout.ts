import type { Block, Chart, Document } from '../../document/model'
import { PRODUCT } from '../../product'
import { chartSvg, type Size } from '../chartSvg'
import type { Briefing, Report } from '../model'
import { text, writtenElements } from './blocks'
import { CONTENT_WIDTH, HALF_WIDTH, type Element, type Figure, type PagedText, type Pages } from './elements'

/** At this scale a chart's 12-pixel text prints at about 8 points. */
export const POINTS_PER_PIXEL = 0.65
const HALF = { width: HALF_WIDTH, height: 170 }
const TALLEST = 640

/** A single briefing starts under the letterhead. Every other part starts a page. */
export function layOut({ title, subtitle, logo, summary, briefings, appendices, data }: Report): Pages {
  const entries = summary.flatMap((entry, index) => [
    ...text('heading', entry.title, { linksTo: `briefing${index}` }),
    ...text('subtitle', entry.subtitle),
    ...entry.blocks.flatMap(writtenElements),
  ])
  return {
    title,
    footer: `${title} · ${PRODUCT.name} ${PRODUCT.version}`,
    elements: [
      { type: 'letterhead', title, subtitle, logo },
      ...entries,
      ...briefings.flatMap((briefing, index) => [
        ...partElements(briefing, { startsPage: summary.length > 0, anchor: `briefing${index}` }),
        ...text('small', briefing.footnote),
      ]),
      ...[...appendices, ...(data ? [data] : [])].flatMap((part, index) =>
        partElements(part, { startsPage: true, anchor: `appendix${index}` }),
      ),
    ],
  }
}

const partElements = (
  { title, subtitle, blocks, chartSize }: Document & Partial<Briefing>,
  start: Partial<PagedText>,
): Element[] => [
  ...text('part', title, start),
  ...text('subtitle', subtitle),
  ...blocks.flatMap((block) => blockElements(block, chartSize)),
]

function blockElements(block: Block, size?: Size): Element[] {
  if (block.type !== 'charts') return writtenElements(block)
  const { charts } = block
  const rows = !size
    ? chartRows(charts)
    : size.width < CONTENT_WIDTH
      ? [charts]
      : charts.map((chart) => [chart])
  return rows.map((row) => ({ type: 'figures', figures: row.map((chart) => figureOf(chart, size)) }))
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

function figureOf({ title, caption, option, height: pixels }: Chart, size?: Size): Figure {
  const scale = size ? POINTS_PER_PIXEL : Math.min(POINTS_PER_PIXEL, TALLEST / (pixels ?? 1))
  const { width, height } = size ?? (pixels ? { width: CONTENT_WIDTH, height: pixels * scale } : HALF)
  const svg = chartSvg(option, { width: Math.round(width / scale), height: Math.round(height / scale) })
  return { title, caption, svg, width, height }
}
