import type { GraphicComponentOption } from 'echarts'
import { sum } from '../../numeric'
import type { XY } from '../charts'
import { CHART_FONT } from '../chartTheme'
import type { Size } from './geometry'

/** In pixels. Axes and legends have the normal size, and the names of dots the small one. */
export const FONT_SIZE = { normal: 12, small: 11 }

/**
 * A report cannot know its reader's font. So these widths, in ems, are those of DejaVu Sans, which is as wide as a
 * system's font gets. The first pattern that matches counts.
 */
const WIDTHS: [letters: RegExp, ems: number][] = [
  [/\p{M}/u, 0],
  [/[ijlIJ'’.,:;/| ]/, 0.32],
  [/[frt()[\]!-]/, 0.41],
  [/[mwMW%@æœжмшщюфы]/, 0.98],
  [/[cksvxyzFLPTY]/, 0.59],
  [/[\da-z_$*?{}"“”ABEKSVXZ]/, 0.65],
  [/[A-Z&]/, 0.78],
  [/\p{Ll}/u, 0.68],
  [/[\p{Lu}+=<>#~^−]/u, 0.88],
  [/\p{Extended_Pictographic}/u, 1.3],
]

const emsOf = (letter: string): number => WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 1

export const lineHeightOf = (fontSize: number): number => fontSize + 2

export const textWidth = (text: string, fontSize: number): number => fontSize * sum([...text].map(emsOf))

/** Lines of text, and the room that they take. */
export interface Words extends Size {
  text: string
  fontSize: number
  /** No word is broken. */
  isWhole: boolean
}

/** Breaks lines between words, and inside a word only if it is too wide alone. Nothing is cut off. */
export function wrapped(text: string, fontSize: number, widest = Infinity): Words {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), fontSize) <= widest
  const words = text.replace(/\s+/g, ' ').split(/(?<= )/)
  const pieces = words.flatMap((word) => (fits(word) ? word : [...word]))
  const lines = ['']
  for (const piece of pieces) {
    if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece
    else lines.push(piece)
  }
  const trimmed = lines.map((line) => line.trim())
  return {
    text: trimmed.join('\n'),
    fontSize,
    isWhole: pieces.length === words.length,
    width: Math.max(...trimmed.map((line) => textWidth(line, fontSize))),
    height: trimmed.length * lineHeightOf(fontSize),
  }
}

/** One line of a text that is too wide. It keeps both ends, since a fund's name often differs only in its share class. */
export function shortenedTo(text: string, fontSize: number, widest: number): Words {
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
  for (let kept = Math.floor(letters.length / 2); ; kept--) {
    const ends = [letters.slice(0, kept), letters.slice(letters.length - kept)]
    const words = wrapped(ends.map((end) => end.join('').trim()).join('…'), fontSize)
    if (words.width <= widest || kept === 0) return words
  }
}

export type Align = 'left' | 'center' | 'right'

const SHARE_OF_WIDTH = { left: 0, center: 0.5, right: 1 }

/** Draws the words in their box, whose top left corner is given. A narrower font keeps to the side that `align` names. */
export const textAt = (
  { text, fontSize, width }: Words,
  [x, y]: XY,
  fill: string,
  align: Align = 'left',
): GraphicComponentOption => ({
  type: 'text',
  silent: true,
  z: 10,
  x: x + SHARE_OF_WIDTH[align] * width,
  y,
  style: { text, fontSize, fontFamily: CHART_FONT, lineHeight: lineHeightOf(fontSize), fill, align },
})
