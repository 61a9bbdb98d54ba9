// Puts text that runs both ways in the order in which it is drawn, by the Unicode bidirectional algorithm.
import bidiFactory from 'bidi-js'
import { isolatesFinder } from './isolates'
import { hasRightToLeft } from './letters'

const bidi = bidiFactory()

const [OPEN_ISOLATE, CLOSE_ISOLATE] = ['\u2068', '\u2069']

/** Gives the function that finds the level of each UTF-16 unit of a text. An odd level runs from right to left. */
export function levelsFinder(usersTexts: readonly string[]): (text: string) => number[] {
  const isolatesOf = isolatesFinder(usersTexts)
  function ofParagraph(paragraph: string): number[] {
    const units = paragraph.split('')
    if (!hasRightToLeft(paragraph)) return units.map(() => 0)
    const [before, after] = [units.map(() => ''), units.map(() => '')]
    for (const { start, end } of isolatesOf(paragraph)) {
      before[start] += OPEN_ISOLATE
      after[end - 1] += CLOSE_ISOLATE
    }
    let marked = ''
    const places = units.map((unit, at) => {
      const place = marked.length + before[at].length
      marked += before[at] + unit + after[at]
      return place
    })
    const { levels } = bidi.getEmbeddingLevels(marked, 'ltr')
    return places.map((place) => levels[place])
  }
  return (text) => text.split(/(?<=\n)/).flatMap(ofParagraph)
}

/** The places of a line's units, from the leftmost to the rightmost. */
export const leftToRight = (line: string, levels: readonly number[]): number[] =>
  bidi.getReorderedIndices(line, {
    levels: Uint8Array.from(levels),
    paragraphs: [{ start: 0, end: line.length - 1, level: 0 }],
  })

/**
 * A piece of a right-to-left run, as a font must be given it. A font turns round a piece that has right-to-left letters,
 * but no other, and it mirrors no bracket.
 */
export function turned(piece: string): string {
  const letters = [...piece].map((letter) => bidi.getMirroredCharacter(letter) ?? letter)
  return (hasRightToLeft(piece) ? letters : letters.reverse()).join('')
}
