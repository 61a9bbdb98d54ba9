import type { Content, ContentText, TableCell } from 'pdfmake/interfaces'
import { CALLOUTS, PAPER } from '../../document/palette'
import { PRODUCT } from '../../product'
import type { ReportAssets } from '../assets'
import { base64Of } from '../base64'
import {
  CALLOUT,
  CONTENT_WIDTH,
  HALF_WIDTH,
  keepsWithNext,
  leadSizeOf,
  LETTERHEAD,
  PAGE,
  TEXT_STYLES,
} from './elements'
import type {
  Element,
  Figure,
  PagedCallout,
  PagedCell,
  PagedLetterhead,
  Pages,
  PagedTable,
  TextStyle,
} from './elements'
import { renderPdf } from './renderPdf'

/** A longer table, or a longer text in a box, may run over the end of a page. */
const KEPT_WHOLE = { rows: 20, letters: 2000 }
const ROOM_UNDER_A_HEADING = 70

export function writePdf({ title, footer, elements }: Pages, assets: ReportAssets): Promise<Uint8Array> {
  return renderPdf(assets, {
    info: { title, creator: PRODUCT.name },
    language: 'en',
    pageSize: 'A4',
    pageMargins: PAGE.margin,
    defaultStyle: { font: 'Sans', color: PAPER.text, lineHeight: 1.12 },
    content: keptTogether(elements),
    footer: (page, count) => ({
      columns: [
        textOf('small', footer),
        { ...textOf('small', `${page} of ${count}`), width: 60, alignment: 'right' },
      ],
      margin: [PAGE.margin, 16],
    }),
    pageBreakBefore: ({ headlineLevel, startPosition }) =>
      headlineLevel === 1 && startPosition.top > PAGE.height - PAGE.margin - ROOM_UNDER_A_HEADING,
  })
}

/** Headings stay on the page of what follows them. */
function keptTogether(elements: readonly Element[]): Content[] {
  const groups: Element[][] = [[]]
  for (const element of elements) {
    groups[groups.length - 1].push(element)
    if (!keepsWithNext(element)) groups.push([])
  }
  return groups
    .filter((group) => group.length > 0)
    .map((group): Content => {
      const [first, stack] = [group[0], group.map(contentOf)]
      if (first.type === 'text' && first.startsPage) return { stack, pageBreak: 'before' }
      return group.every(isShort) ? { stack, unbreakable: true } : { stack, headlineLevel: 1 }
    })
}

function isShort(element: Element): boolean {
  if (element.type === 'figures' || element.type === 'letterhead') return true
  if (element.type !== 'table')
    return element.text.length + 100 * element.text.split('\n').length < KEPT_WHOLE.letters
  const letters = element.rows.flat().reduce((count, { text }) => count + text.length, 0)
  return element.rows.length <= KEPT_WHOLE.rows && letters < KEPT_WHOLE.letters
}

function contentOf(element: Element): Content {
  switch (element.type) {
    case 'text': {
      const { style, text, anchor, linksTo } = element
      return {
        ...textOf(style, text),
        id: anchor,
        linkToDestination: linksTo,
        outline: anchor !== undefined,
      }
    }
    case 'letterhead':
      return letterheadOf(element)
    case 'callout':
      return calloutOf(element)
    case 'table':
      return tableOf(element)
    case 'figures':
      return { columns: element.figures.map(figureOf), columnGap: CONTENT_WIDTH - 2 * HALF_WIDTH }
  }
}

function textOf(style: TextStyle, text: string): ContentText {
  const { size, isBold, isMuted, before, after } = TEXT_STYLES[style]
  return {
    text,
    fontSize: size,
    bold: isBold,
    color: isMuted ? PAPER.muted : PAPER.text,
    margin: [0, before, 0, after],
  }
}

function letterheadOf({ title, subtitle, logo }: PagedLetterhead): Content {
  const words = { stack: [textOf('title', title), textOf('subtitle', subtitle)] }
  const picture = logo && {
    image: `data:image/${logo.type};base64,${base64Of(logo.bytes)}`,
    width: logo.width,
    height: logo.height,
  }
  const rule = { type: 'line', x1: 0, y1: 0, x2: CONTENT_WIDTH, y2: 0, lineColor: PAPER.accent } as const
  return [
    { columns: picture ? [words, picture] : [words], columnGap: LETTERHEAD.gap },
    { canvas: [rule], margin: [0, 2, 0, LETTERHEAD.after - 3] },
  ]
}

function calloutOf(callout: PagedCallout): Content {
  const { tone, lead, text } = callout
  const { bar, wash } = CALLOUTS[tone]
  const stack = [
    ...(lead ? [{ text: lead, bold: true, fontSize: leadSizeOf(callout), marginBottom: 2 }] : []),
    { text },
  ]
  return {
    table: { widths: [CALLOUT.width], body: [[{ stack, fillColor: wash, fontSize: TEXT_STYLES.body.size }]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 ? 3 : 0),
      vLineColor: bar,
      paddingLeft: () => 7,
      paddingRight: () => 7,
      paddingTop: () => 5,
      paddingBottom: () => 4,
    },
    marginBottom: 5,
  }
}

function tableOf({ title, head, rows, widths, fontSize, padding, note }: PagedTable): Content {
  const cellOf = ({ text, align, fill }: PagedCell): TableCell => ({
    text,
    alignment: align,
    fillColor: fill,
  })
  const headOf = ({ text, align }: PagedCell): TableCell => ({
    text,
    alignment: align,
    fillColor: PAPER.head,
  })
  const table: Content = {
    table: {
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: rows.flat().every(({ text }) => text.length < KEPT_WHOLE.letters / 4),
      widths: widths.map((width) => width - 2 * padding),
      body: [head.map(headOf), ...rows.map((row) => row.map(cellOf))],
    },
    layout: {
      hLineWidth: (line) => (line === 0 ? 0 : 0.5),
      hLineColor: PAPER.line,
      vLineWidth: () => 0,
      paddingLeft: () => padding,
      paddingRight: () => padding,
      paddingTop: () => padding * 0.8,
      paddingBottom: () => padding * 0.5,
    },
    fontSize,
  }
  return [textOf('label', title), table, textOf('small', note)]
}

const figureOf = ({ title, caption, svg, width, height }: Figure) => ({
  width,
  stack: [textOf('label', title), { svg, width, height, font: 'Sans' }, textOf('small', caption)],
})
