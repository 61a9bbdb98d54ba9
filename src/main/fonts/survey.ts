// Learns what the installed faces are and which letters they have, from a few small tables of each file.
import { open } from 'node:fs/promises'
import type { Font } from 'fontkit'
import { fontsIn, hasLetter } from '@core/report/fonts/faces'
import { inLimitedTime } from './timeLimit'

export interface InstalledFace {
  path: string
  index: number
  family: string
  /** The lightest and the heaviest that it can draw, from 100 to 900. They differ only in a variable font. */
  weights: [number, number]
  /** Neither slanted, narrow nor wide. */
  isPlain: boolean
  /** Those of the wanted letters that it has. */
  letters: Set<string>
}

const DESCRIBING_TABLES = ['cmap', 'name', 'OS/2', 'fvar']
const LARGEST_FILE = 200e6
const MOST_FACES = 256
const NORMAL_WIDTH = 5
/** These claim every letter, and draw a placeholder for it. */
const STAND_INS = /last ?resort|adobe ?(blank|notdef)/i

/** The faces of a file that have any of the letters. A file that cannot be read has none. */
export async function facesIn(path: string, wanted: readonly string[]): Promise<InstalledFace[]> {
  try {
    const fonts = await fontsIn(await describingPartsOf(path))
    const described = (font: Font, index: number): InstalledFace[] => {
      const letters = new Set(wanted.filter((letter) => hasLetter(font, letter)))
      if (letters.size === 0) return []
      const face = { path, index, letters, ...descriptionOf(font) }
      return mayBeEmbedded(font) && !STAND_INS.test(face.family) ? [face] : []
    }
    return inLimitedTime(() => fonts.flatMap(described))
  } catch {
    return []
  }
}

function descriptionOf(font: Font): Pick<InstalledFace, 'family' | 'weights' | 'isPlain'> {
  const { usWeightClass, usWidthClass, fsSelection } = font['OS/2']
  const axis = font.variationAxes.wght
  return {
    // A name in an encoding that fontkit does not know comes as bytes.
    family: String(font.getName('preferredFamily', 'en') ?? font.getName('fontFamily', 'en')),
    weights: axis ? [axis.min, axis.max] : [usWeightClass, usWeightClass],
    isPlain: !fsSelection.italic && usWidthClass === NORMAL_WIDTH,
  }
}

/** A font's maker may forbid putting it, or a part of it, in a document. */
function mayBeEmbedded(font: Font): boolean {
  const { noEmbedding, viewOnly, editable, noSubsetting, bitmapOnly } = font['OS/2'].fsType
  return (!noEmbedding || viewOnly || editable) && !noSubsetting && !bitmapOnly
}

/** The file with all else left blank. A system's fonts come to a gigabyte, nearly all of it outlines. */
async function describingPartsOf(path: string): Promise<Uint8Array> {
  const file = await open(path)
  try {
    const { size } = await file.stat()
    if (size > LARGEST_FILE) throw new RangeError('The font file is too large.')
    const bytes = Buffer.alloc(size)
    const load = (start: number, length: number) =>
      file.read(bytes, start, Math.min(length, size - start), start)
    await load(0, 12 + 4 * MOST_FACES)
    const isCollection = bytes.toString('latin1', 0, 4) === 'ttcf'
    const count = isCollection ? bytes.readUInt32BE(8) : 1
    if (count > MOST_FACES) throw new RangeError('The collection has too many faces.')
    for (let face = 0; face < count; face++) {
      const directory = isCollection ? bytes.readUInt32BE(12 + 4 * face) : 0
      await load(directory, 12)
      const [first, length] = [directory + 12, 16 * bytes.readUInt16BE(directory + 4)]
      await load(first, length)
      for (let entry = first; entry < first + length; entry += 16)
        if (DESCRIBING_TABLES.includes(bytes.toString('latin1', entry, entry + 4)))
          await load(bytes.readUInt32BE(entry + 8), bytes.readUInt32BE(entry + 12))
    }
    return bytes
  } finally {
    await file.close()
  }
}
