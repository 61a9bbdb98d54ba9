// pdfmake knows one font for a run and one direction. So unusual text is cut into runs here. Right-to-left text can be
// put in order only line by line, so the document is first laid out as it is read, to learn where its lines break.
import type { TDocumentDefinitions } from 'pdfmake/interfaces'
import { withLabelsSet } from '../fonts/chartLabels'
import { hasRightToLeft, isUnusual } from '../fonts/letters'
import { piecesAsDrawn, piecesAsRead, textOf } from '../fonts/typesetter'
import type { Piece, Typesetter, Unit } from '../fonts/typesetter'
import { mapDefinition, type PdfNode } from './mapDefinition'

/** What pdfmake keeps of its layout. An inline has all the properties of the run that it was cut from. */
export interface LaidOutPage {
  items: { item: { inlines?: { text: string; paragraphKey?: string }[] } }[]
}

type Run = PdfNode & { text: string }

/** They keep pdfmake from breaking a line a second time. */
const UNBROKEN = { noWrap: true, noNewLine: true }

/** `layOut` is needed only if some text runs from right to left. */
export async function typeset(
  definition: TDocumentDefinitions,
  typesetter: Typesetter,
  layOut?: (draft: TDocumentDefinitions) => Promise<LaidOutPage[]>,
): Promise<TDocumentDefinitions> {
  const setText = (node: PdfNode, key: string, lengths?: readonly number[]): PdfNode => {
    const runs = runsOf(node.text)
    const whole = runs.map(({ text }) => text).join('')
    if (!isUnusual(whole)) return node
    const units = typesetter.unitsOf(runs.map(({ text }) => text))
    const runOf = ({ text, family, run }: Piece): Run => ({ ...runs[run], text, font: family.name })
    const paragraphKey = hasRightToLeft(whole) ? key : undefined
    const text = lengths
      ? linesOf(units, lengths).flatMap((line, at) => [
          ...(at > 0 ? [{ ...runs[0], text: '\n' }] : []),
          ...piecesAsDrawn(line).map((piece) => ({ ...runOf(piece), ...UNBROKEN })),
        ])
      : piecesAsRead(units).map((piece) => ({ ...runOf(piece), paragraphKey }))
    return { outlineText: whole, ...node, text: text.length > 0 ? text : '' }
  }
  const draft = () => mapDefinition(definition, { text: setText, svg: emptied })
  const lineLengths = lineLengthsIn(layOut ? await layOut(draft()) : [])
  return mapDefinition(definition, {
    text: (node, key) => setText(node, key, lineLengths.get(key)),
    svg: (svg) => withLabelsSet(svg, typesetter, 'text'),
  })
}

/** The draft needs only a chart's size. */
const emptied = (svg: string): string => svg.replace(/(<svg\b[^>]*>)[^]*(?=<\/svg>)/, '$1')

function runsOf(text: unknown, style: PdfNode = {}): Run[] {
  if (Array.isArray(text)) return text.flatMap((item) => runsOf(item, style))
  if (typeof text === 'string' || typeof text === 'number') return [{ ...style, text: String(text) }]
  const node = (text ?? {}) as PdfNode
  return runsOf(node.text ?? '', { ...style, ...node })
}

function lineLengthsIn(pages: readonly LaidOutPage[]): Map<string, number[]> {
  const lengths = new Map<string, number[]>()
  for (const { item } of pages.flatMap(({ items }) => items)) {
    const { inlines = [] } = item
    const key = inlines.at(0)?.paragraphKey
    if (key) lengths.set(key, [...(lengths.get(key) ?? []), inlines.map(({ text }) => text).join('').length])
  }
  return lengths
}

/** A table's heading is laid out on each of its pages, so there may be more lengths than lines. */
function linesOf(units: readonly Unit[], lengths: readonly number[]): Unit[][] {
  const lines: Unit[][] = []
  for (let start = 0; start < units.length;) {
    const end = start + (lengths.at(lines.length) ?? units.length)
    const text = textOf(units.slice(start, end))
    lines.push(units.slice(start + text.length - text.trimStart().length, start + text.trimEnd().length))
    start = units.at(end)?.text === '\n' ? end + 1 : end
  }
  return lines
}
