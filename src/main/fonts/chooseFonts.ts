import type { SystemFamily, SystemFonts } from '@core/report/assets'
import { fontsIn, hasLetter } from '@core/report/fonts/faces'
import { hasRightToLeft, lettersOf } from '@core/report/fonts/letters'
import { fontFilesIn } from './folders'
import { distanceFrom, inOrderOfPreference } from './preference'
import { regionFinder } from './regions'
import { facesIn, type InstalledFace } from './survey'
import { FontTrials } from './trial'

export interface FontSearch {
  words: string[]
  /** What these fonts all have is not looked for. */
  bundled: Uint8Array[]
  folders: string[]
  locale: string
}

/** Nothing is remembered between reports, so a font that was installed a moment ago is found. */
export async function chooseFonts({ words, bundled, folders, locale }: FontSearch): Promise<SystemFonts> {
  const ownFonts = (await Promise.all(bundled.map(fontsIn))).flat()
  const isLacking = (letter: string): boolean => !ownFonts.every((font) => hasLetter(font, letter))
  const wanting = words.filter((word) => lettersOf(word).some(isLacking))
  if (wanting.length === 0) return { families: [], missing: [] }

  const wanted = [...new Set(wanting.flatMap(lettersOf))]
  const faces: InstalledFace[] = []
  for (const path of await fontFilesIn(folders)) faces.push(...(await facesIn(path, wanted)))

  const chosen = new ChosenFamilies(faces)
  const regionOf = regionFinder(wanting, locale)
  const missing = new Set<string>()
  for (const word of wanting) {
    // Arabic letters join only within one font, so those that the bundled font has are wanted too.
    let left = lettersOf(word).filter((letter) => isLacking(letter) || hasRightToLeft(letter))
    for (const face of inOrderOfPreference(faces, left, regionOf(word))) {
      const letters = left.filter((letter) => face.letters.has(letter))
      if (letters.some(isLacking) && (await chosen.take(face, word, letters)))
        left = left.filter((letter) => !face.letters.has(letter))
    }
    for (const letter of left.filter(isLacking)) missing.add(letter)
  }
  return { families: chosen.families(), missing: [...missing] }
}

class ChosenFamilies {
  private readonly trials = new FontTrials()
  private readonly byFaces = new Map<string, SystemFamily>()

  constructor(private readonly faces: readonly InstalledFace[]) {}

  /** Takes the face and its family's bold for these letters of a word. False if it cannot draw them. */
  async take(face: InstalledFace, word: string, letters: readonly string[]): Promise<boolean> {
    const text = letters.join('')
    const regular = await this.trials.tried(face, 'regular', text)
    if (!regular) return false
    const [heavy] = this.faces
      .filter((other) => other.family === face.family && letters.every((letter) => other.letters.has(letter)))
      .sort((one, other) => distanceFrom('bold', one) - distanceFrom('bold', other))
    const bold = await this.trials.tried(heavy, 'bold', text)
    const key = [face, bold ? heavy : face].map(({ path, index }) => `${index} ${path}`).join('\n')
    const family = this.byFaces.get(key) ?? { regular, bold: bold ?? regular, words: [] }
    family.words.push(word)
    this.byFaces.set(key, family)
    return true
  }

  families(): SystemFamily[] {
    return [...this.byFaces.values()]
  }
}
