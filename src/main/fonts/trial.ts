// A font is used only for words that it has been seen to draw, so that a damaged or odd one cannot fail a report.
import { readFile } from 'node:fs/promises'
import type { Font } from 'fontkit'
import type { FontFace } from '@core/report/assets'
import { openFace, type Weight } from '@core/report/fonts/faces'
import type { InstalledFace } from './survey'
import { inLimitedTime } from './timeLimit'

export class FontTrials {
  /** The faces of a collection share its bytes, which are then copied between threads only once. */
  private readonly files = new Map<string, Uint8Array>()
  private readonly opened = new Map<string, Font>()
  private readonly damaged = new Set<InstalledFace>()

  constructor(private readonly timeLimit?: number) {}

  /** The face with its bytes, if it can draw the text and be embedded. */
  async tried(installed: InstalledFace, weight: Weight, text: string): Promise<FontFace | undefined> {
    if (this.damaged.has(installed)) return undefined
    const { path, index } = installed
    try {
      const face = { bytes: this.files.get(path) ?? (await readFile(path)), index }
      const key = `${weight} ${index} ${path}`
      const font = this.opened.get(key) ?? (await openFace(face, weight))
      // Embedding is slow in a large font, so it is tried for the first word alone.
      const passes = (): boolean => canDraw(font, text) && (this.opened.has(key) || canEmbed(font, text))
      if (!inLimitedTime(passes, this.timeLimit)) return undefined
      this.files.set(path, face.bytes)
      this.opened.set(key, font)
      return face
    } catch {
      this.damaged.add(installed)
      return undefined
    }
  }
}

/** A font of coloured pictures has no outlines. */
function canDraw(font: Font, text: string): boolean {
  const { glyphs, advanceWidth } = font.layout(text)
  const outlined = glyphs.filter(({ path }) => path.commands.length > 0)
  return Number.isFinite(advanceWidth / font.unitsPerEm) && (outlined.length > 0 || text.trim() === '')
}

/** Does what PDFKit will do with the font. */
function canEmbed(font: Font, text: string): boolean {
  const subset = font.createSubset()
  for (const glyph of font.layout(text).glyphs) subset.includeGlyph(glyph)
  subset.encode()
  return [font.italicAngle, font.bbox.width].every(Number.isFinite)
}
