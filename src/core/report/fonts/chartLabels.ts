// Sets the unusual labels of a chart piece by piece. The PDF's reader of SVG knows neither direction nor a second font,
// and resvg would have to be handed whole font files, of tens of megabytes, for every chart.
import type { GlyphRun } from 'fontkit'
import { sum } from '../../numeric'
import { html } from '../markup'
import { LINE } from './faces'
import { isUnusual } from './letters'
import { piecesAsDrawn, type Typesetter } from './typesetter'

/** `text` can be searched and copied in a PDF. `outlines` need no font. */
export type LabelForm = 'text' | 'outlines'

const LABEL = /<text\b([^>]*)>([^<]*)<\/text>/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const SHARE_BEFORE_ANCHOR: Record<string, number> = { middle: 0.5, end: 1 }
const PLACING = /\s(?:x|y|text-anchor|dominant-baseline|xml:space)="[^"]*"/g

/** Takes SVG as ECharts writes it, where a label is one line in one style. */
export function withLabelsSet(svg: string, typesetter: Typesetter, form: LabelForm): string {
  return svg.replace(LABEL, (label, attributes: string, content: string) => {
    if (!isUnusual(content)) return label
    const text = content.replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name])
    const attribute = (name: string): string => new RegExp(`\\s${name}="([^"]*)"`).exec(attributes)?.[1] ?? ''
    const size = Number(/font(?:-size)?[:=][^;]*?([\d.]+)px/.exec(attributes)?.[1] ?? 12)
    const weight = /font(?:-weight)?[:=][^;]*?\b(?:bold|[6-9]00\b)/.test(attributes) ? 'bold' : 'regular'
    const pieces = piecesAsDrawn(typesetter.unitsOf([text])).map((piece) => {
      const font = piece.family[weight]
      const [run, scale] = [font.layout(piece.text), size / font.unitsPerEm]
      return { ...piece, run, scale, width: run.advanceWidth * scale }
    })
    const width = sum(pieces.map((piece) => piece.width))
    const drop = attribute('dominant-baseline') === 'central' ? (LINE.ascent + LINE.descent) / 2 : 0
    const y = Number(attribute('y')) + drop * size
    let x = Number(attribute('x')) - width * (SHARE_BEFORE_ANCHOR[attribute('text-anchor')] ?? 0)
    const drawn = pieces.map(({ text, family, run, scale, width }) => {
      const left = x
      x += width
      if (form === 'outlines' || !isPlainRow(run)) return `<path d="${outlineOf(run, scale, left, y)}"/>`
      // The PDF's reader of SVG drops the spaces that a text starts with.
      const indent = family[weight].layout(/^\s*/.exec(text)?.[0] ?? '').advanceWidth * scale
      return html`<text x="${left + indent}" y="${y}" font-family="${family.name}" xml:space="preserve"
        >${text.trim()}</text
      >`.text
    })
    return `<g${attributes.replace(PLACING, '')}>${drawn.join('')}</g>`
  })
}

/** The PDF's reader of SVG drops or misplaces what stands over or under a letter, such as vowel signs. */
const isPlainRow = ({ glyphs, positions }: GlyphRun): boolean =>
  glyphs.every(({ advanceWidth }) => advanceWidth > 0) &&
  positions.every(({ xOffset, yOffset }) => xOffset === 0 && yOffset === 0)

function outlineOf({ glyphs, positions }: GlyphRun, scale: number, left: number, baseline: number): string {
  let pen = 0
  return glyphs
    .map(({ path }, at) => {
      const { xAdvance, xOffset, yOffset } = positions[at]
      const x = left + (pen + xOffset) * scale
      pen += xAdvance
      return path.transform(scale, 0, 0, -scale, x, baseline - yOffset * scale).toSVG()
    })
    .join('')
}
