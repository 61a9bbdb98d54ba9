import type { Font } from 'fontkit'
import type { FontFace } from '../assets'
import { hasRightToLeft } from './letters'

export const WEIGHTS = { regular: 400, bold: 700 }
export type Weight = keyof typeof WEIGHTS

/** The bundled font's, in ems. Every face is given them, so that a name does not make its line taller. */
export const LINE = { ascent: 0.928, descent: -0.236 }

export async function fontsIn(bytes: Uint8Array): Promise<Font[]> {
  // fontkit is ESM only, and it cannot be bundled because it reads data files that lie beside it.
  const opened = (await import('fontkit')).create(bytes)
  return 'fonts' in opened ? opened.fonts : [opened]
}

export const hasLetter = (font: Font, letter: string): boolean =>
  font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)

/** Opens a face for drawing. */
export async function openFace({ bytes, index }: FontFace, weight: Weight): Promise<Font> {
  const stored = (await fontsIn(bytes))[index]
  const isVariable = stored.variationAxes.wght !== undefined
  const font = isVariable ? stored.getVariation({ wght: WEIGHTS[weight] }) : stored
  const layOut = font.layout.bind(font)
  const name = stored.postscriptName ?? 'Unnamed'
  return Object.defineProperties(font, {
    // PDFKit takes two faces of one name for the same.
    postscriptName: { value: isVariable ? `${name}-${weight}` : name },
    ascent: { value: LINE.ascent * font.unitsPerEm },
    descent: { value: LINE.descent * font.unitsPerEm },
    lineGap: { value: 0 },
    // Left to itself, fontkit turns round Arabic digits too.
    layout: { value: (text: string) => layOut(text, [], null, null, hasRightToLeft(text) ? 'rtl' : 'ltr') },
  })
}
