import { Bookmark, Document, Footer, ImageRun, InternalHyperlink, Packer, PageNumber, Paragraph } from 'docx'
import { Table, TableBorders, TableCell, TableRow, TextRun, type IParagraphStyleOptions } from 'docx'
import { CALLOUTS, PAPER } from '../../document/palette'
import { sum } from '../../numeric'
import { PRODUCT } from '../../product'
import type { Size } from '../chartSvg'
import { printable } from '../markup'
import type { Rasterise } from '../raster'
import { CONTENT_WIDTH, keepsWithNext, leadSizeOf, LETTERHEAD, PAGE, TEXT_STYLES } from './elements'
import type {
  Element,
  Figure,
  PagedCallout,
  PagedCell,
  PagedLetterhead,
  Pages,
  PagedTable,
  PagedText,
  TextStyle,
} from './elements'

const ROWS_KEPT_WHOLE = 20

/** Word's own styles where it has one, so that its navigation pane and tables of contents work. */
const STYLE_NAMES: Record<TextStyle, string> = {
  title: 'Title',
  part: 'Heading 1',
  heading: 'Heading 2',
  label: 'Caption',
  subtitle: 'Subtitle',
  body: 'Body Text',
  small: 'Remark',
}

const idOf = (style: TextStyle): string => STYLE_NAMES[style].replace(' ', '')
const twips = (points: number): number => Math.round(points * 20)
const pixelsOf = ({ width, height }: Size): Size => ({ width: width / 0.75, height: height / 0.75 })
const hex = (colour: string): string => colour.slice(1)
/** A little tighter than the PDF's lines, so that what fits its page fits Word's. */
const linesOf = (size: number) => ({ line: twips(1.25 * size), lineRule: 'atLeast' as const })
const shadingOf = (fill?: string) => (fill ? { type: 'clear' as const, fill: hex(fill) } : undefined)

export async function writeWord(
  { title, footer, elements }: Pages,
  rasterise: Rasterise,
): Promise<Uint8Array> {
  const margin = twips(PAGE.margin)
  const pageNumber = new TextRun({ children: [`${footer} · `, PageNumber.CURRENT] })
  const document = new Document({
    title,
    creator: PRODUCT.name,
    lastModifiedBy: PRODUCT.name,
    styles: {
      default: {
        document: { run: { font: 'Arial', size: 2 * TEXT_STYLES.body.size, color: hex(PAPER.text) } },
        title: styleOf('title'),
        heading1: styleOf('part'),
        heading2: styleOf('heading'),
      },
      paragraphStyles: (['label', 'subtitle', 'body', 'small'] as const).map(styleOf),
    },
    sections: [
      {
        properties: {
          page: { margin: { top: margin, bottom: margin, left: margin, right: margin, footer: margin / 2 } },
        },
        footers: {
          default: new Footer({
            children: [new Paragraph({ style: idOf('small'), children: [pageNumber] })],
          }),
        },
        children: elements.flatMap((element) => childrenOf(element, rasterise)),
      },
    ],
  })
  return new Uint8Array(await Packer.toArrayBuffer(document))
}

function styleOf(style: TextStyle): IParagraphStyleOptions {
  const { size, isBold, isMuted, before, after } = TEXT_STYLES[style]
  return {
    id: idOf(style),
    name: STYLE_NAMES[style],
    run: { size: 2 * size, bold: isBold, italics: false, color: hex(isMuted ? PAPER.muted : PAPER.text) },
    paragraph: {
      spacing: { before: twips(before), after: twips(after), ...linesOf(size) },
      keepNext: keepsWithNext({ type: 'text', style, text: '' }),
      outlineLevel: style === 'part' ? 0 : style === 'heading' ? 1 : undefined,
    },
  }
}

function childrenOf(element: Element, rasterise: Rasterise): (Paragraph | Table)[] {
  switch (element.type) {
    case 'text':
      return [paragraphOf(element)]
    case 'letterhead':
      return [letterheadOf(element), spacer(LETTERHEAD.after - 3)]
    case 'callout':
      return [calloutOf(element), spacer()]
    case 'table':
      return [
        styled('label', element.title),
        tableOf(element),
        element.note ? styled('small', element.note) : spacer(),
      ]
    case 'figures':
      return [figuresOf(element.figures, rasterise), spacer(1)]
  }
}

const runsOf = (text: string, more: { bold?: boolean; size?: number } = {}): TextRun[] =>
  printable(text)
    .split('\n')
    .map((line, at) => new TextRun({ text: line, break: at > 0 ? 1 : undefined, ...more }))

const styled = (style: TextStyle, text: string): Paragraph => paragraphOf({ type: 'text', style, text })

/** Word joins two tables that have no paragraph between them. */
const spacer = (points = 5): Paragraph =>
  new Paragraph({ spacing: { line: twips(points), lineRule: 'exact' } })

function paragraphOf({ style, text, startsPage, anchor, linksTo }: PagedText): Paragraph {
  const runs = runsOf(text)
  const children = anchor
    ? [new Bookmark({ id: anchor, children: runs })]
    : linksTo
      ? [new InternalHyperlink({ anchor: linksTo, children: runs })]
      : runs
  return new Paragraph({ style: idOf(style), pageBreakBefore: startsPage, children })
}

function gridOf(
  widths: readonly number[],
  rows: TableRow[],
  more: Partial<ConstructorParameters<typeof Table>[0]>,
): Table {
  const width = { size: twips(sum(widths)), type: 'dxa' as const }
  return new Table({
    rows,
    width,
    columnWidths: widths.map(twips),
    layout: 'fixed',
    borders: TableBorders.NONE,
    ...more,
  })
}

const marginsOf = (across: number, down: number) => ({
  left: twips(across),
  right: twips(across),
  top: twips(down),
  bottom: twips(down),
})

function letterheadOf({ title, subtitle, logo }: PagedLetterhead): Table {
  const borders = { bottom: { style: 'single', size: 8, color: hex(PAPER.accent) } } as const
  const cells = [[styled('title', title), styled('subtitle', subtitle)]]
  if (logo) {
    const image = new ImageRun({
      type: logo.type === 'png' ? 'png' : 'jpg',
      data: logo.bytes,
      transformation: pixelsOf(logo),
      altText: { name: 'Logo', description: 'Logo' },
    })
    cells.push([new Paragraph({ alignment: 'right', children: [image] })])
  }
  const side = logo ? [logo.width + LETTERHEAD.gap] : []
  const row = new TableRow({ children: cells.map((children) => new TableCell({ children, borders })) })
  return gridOf([CONTENT_WIDTH - sum(side), ...side], [row], { margins: marginsOf(0, 0) })
}

function calloutOf(callout: PagedCallout): Table {
  const { tone, lead, text } = callout
  const { bar, wash } = CALLOUTS[tone]
  const spacing = { after: twips(2), ...linesOf(TEXT_STYLES.body.size) }
  const paragraphs = [
    ...(lead ? [runsOf(lead, { bold: true, size: 2 * leadSizeOf(callout) })] : []),
    runsOf(text),
  ]
  const cell = new TableCell({
    children: paragraphs.map((children) => new Paragraph({ children, spacing })),
    shading: shadingOf(wash),
    borders: { left: { style: 'single', size: 24, color: hex(bar) } },
  })
  const row = new TableRow({ children: [cell], cantSplit: text.length < 2000 })
  return gridOf([CONTENT_WIDTH], [row], { margins: marginsOf(7, 4) })
}

function tableOf({ head, rows, widths, fontSize, padding, note }: PagedTable): Table {
  const rowOf = (cells: PagedCell[], at: number): TableRow => {
    const keepNext = at === rows.length ? note !== '' : at === 0 || rows.length <= ROWS_KEPT_WHOLE
    const children = cells.map(({ text, align, fill }) => {
      const size = 2 * fontSize
      const paragraph = new Paragraph({
        alignment: align,
        keepNext,
        run: { size },
        children: runsOf(text, { size }),
      })
      return new TableCell({ children: [paragraph], shading: shadingOf(at === 0 ? PAPER.head : fill) })
    })
    return new TableRow({ children, tableHeader: at === 0 || undefined, cantSplit: true })
  }
  const line = { style: 'single', size: 4, color: hex(PAPER.line) } as const
  return gridOf(widths, [head, ...rows].map(rowOf), {
    borders: { ...TableBorders.NONE, insideHorizontal: line, bottom: line },
    margins: marginsOf(padding, padding * 0.65),
  })
}

function figuresOf(figures: readonly Figure[], rasterise: Rasterise): Table {
  const children = figures.map(({ title, caption, svg, width, height }) => {
    const image = new ImageRun({
      type: 'png',
      data: rasterise(svg),
      transformation: pixelsOf({ width, height }),
      altText: { name: printable(title), description: printable(caption) },
    })
    const paragraphs = [
      styled('label', title),
      new Paragraph({ children: [image] }),
      styled('small', caption),
    ]
    return new TableCell({ children: paragraphs, margins: { right: twips(width < CONTENT_WIDTH ? 9 : 0) } })
  })
  const widths = figures.map(({ width }) => Math.max(width, CONTENT_WIDTH / 2))
  return gridOf(widths, [new TableRow({ children, cantSplit: true })], { margins: marginsOf(0, 0) })
}
