// Estimates heights on the page, in points, so that a briefing can be fitted to it. They follow the PDF, whose font is
// wider and taller than Word's, and err on the high side.
import type { Block, Chart } from '../../document/model'
import { sum } from '../../numeric'
import type { Report } from '../model'
import { writtenElements, type Written } from './blocks'
import {
  CALLOUT,
  CONTENT_WIDTH,
  LETTERHEAD,
  leadSizeOf,
  TEXT_STYLES,
  type PagedCell,
  type TextStyle,
} from './elements'
import { emsOf } from './textWidth'

const LINE_HEIGHT = 1.31

function heightOfLines(text: string, size: number, width: number, isBold = false): number {
  let lines = 0
  for (const paragraph of text.split('\n')) {
    let used = Infinity
    for (const word of paragraph.split(' ')) {
      const wide = emsOf(word, isBold) * size
      if (used + wide > width) [lines, used] = [lines + 1, 0]
      for (used += wide; used > width; used -= width) lines++
      used += emsOf(' ', isBold) * size
    }
  }
  return lines * size * LINE_HEIGHT
}

export function heightOfText(style: TextStyle, text: string, width = CONTENT_WIDTH): number {
  const { size, isBold, before, after } = TEXT_STYLES[style]
  return text === '' ? 0 : before + heightOfLines(text, size, width, isBold) + after
}

function heightOf(element: Written): number {
  switch (element.type) {
    case 'text':
      return heightOfText(element.style, element.text)
    case 'callout': {
      const lead = element.lead
        ? heightOfLines(element.lead, leadSizeOf(element), CALLOUT.width, true) + 2
        : 0
      return lead + heightOfLines(element.text, TEXT_STYLES.body.size, CALLOUT.width) + CALLOUT.around
    }
    case 'table': {
      const { title, head, rows, widths, fontSize, padding, note } = element
      const heightOfRow = (cells: PagedCell[]): number =>
        Math.max(...cells.map(({ text }, at) => heightOfLines(text, fontSize, widths[at] - 2 * padding))) +
        1.3 * padding +
        0.5
      return (
        heightOfText('label', title) +
        sum([head, ...rows].map(heightOfRow)) +
        heightOfText('small', note || ' ')
      )
    }
  }
}

/** Charts are not counted. */
export const heightOfBlocks = (blocks: readonly Block[]): number =>
  sum(blocks.flatMap(writtenElements).map(heightOf))

/** The height of a chart's title and caption. */
export const captionHeight = ({ title, caption }: Chart, width: number): number =>
  heightOfText('label', title, width) + heightOfText('small', caption, width)

export function letterheadHeight({
  title,
  subtitle,
  logo,
}: Pick<Report, 'title' | 'subtitle' | 'logo'>): number {
  const width = CONTENT_WIDTH - (logo ? logo.width + LETTERHEAD.gap : 0)
  const words = heightOfText('title', title, width) + heightOfText('subtitle', subtitle, width)
  return Math.max(words, logo?.height ?? 0) + LETTERHEAD.after
}
