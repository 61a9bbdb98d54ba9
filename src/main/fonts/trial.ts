// A font is used only for words that it has been seen to draw, so that a damaged or odd one cannot fail a report.
import { readFile } from 'node:fs/promises'
import type { Font } from 'fontkit'
import type { FontFace } from '@core/report/assets'
import { openFace, type Weight } from '@core/report/fonts/faces'
import type { InstalledFace } from './survey'

export class FontTrials {
  /** The faces of a collection share its bytes, which are then copied between threads only once. */
  private readonly files = new Map<string, Uint8Array>()
  private readonly opened = new Map<string, Font>()

  /** The face with its bytes, if it can draw the text and be embedded. */
  async tried({ path, index }: InstalledFace, weight: Weight, text: string): Promise<FontFace | undefined> {
    try {
      const face = { bytes: this.files.get(path) ?? (await readFile(path)), index }
      const key = `${weight} ${index} ${path}`
      const font = this.opened.get(key) ?? (await openFace(face, weight))
      if (!canDraw(font, text)) return undefined
      this.files.set(path, face.bytes)
      this.opened.set(key, font)
      return face
    } catch {
      return undefined
    }
  }
}

/** Does what the writers will do with the font. It may throw. */
function canDraw(font: Font, text: string): boolean {
  const { glyphs, advanceWidth } = font.layout(text)
  const subset = font.createSubset()
  for (const glyph of glyphs) subset.includeGlyph(glyph)
  subset.encode()
  const measures = [advanceWidth / font.unitsPerEm, font.italicAngle, font.bbox.width]
  // A font of coloured pictures has no outlines.
  const outlined = glyphs.filter(({ path }) => path.commands.length > 0)
  return measures.every(Number.isFinite) && (outlined.length > 0 || text.trim() === '')
}
