import { sum } from '../../numeric'

/** The widths of letters in the PDF's font, in ems, by class and rounded up. */
const WIDTHS: [letters: RegExp, ems: number][] = [
  [/[ .,:;'’ijlI]/, 0.29],
  [/[frt()/-]/, 0.37],
  [/[mwMW%@æжшщюфыљњФЫМ]/, 0.87],
  [/[ЖШЩЮЉЊŒœÆ]/, 1],
  [/[мдъ]/, 0.68],
  [/[csvxyzk“”]/, 0.52],
  [/[\d\p{Ll}]/u, 0.575],
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u, 1],
]
const OTHER = 0.7
const BOLD = 1.13

export const emsOf = (text: string, isBold = false): number =>
  sum([...text].map((letter) => WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? OTHER)) *
  (isBold ? BOLD : 1)
