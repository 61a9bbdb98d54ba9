// Gives each letter a font and a direction, and cuts text into pieces that one font draws in one go.
import type { Font } from 'fontkit'
import { range } from '../../numeric'
import type { FontFace, Lettering, ReportAssets } from '../assets'
import { leftToRight, levelsFinder, turned } from './direction'
import { hasLetter, openFace, type Weight } from './faces'
import { composed, lettersOf, UNUSUAL_WORDS } from './letters'

export interface Family extends Record<Weight, Font> {
  /** As the PDF's definition and its charts call it. */
  name: string
  words: string[]
}

/** One UTF-16 unit of a text. */
export interface Unit {
  text: string
  family: Family
  level: number
  /** The number of the run, each of one style, that it came from. */
  run: number
}

export type Piece = Omit<Unit, 'level'>

/** These have done their work once the levels are known, or else no font can draw them. */
const NOT_DRAWN = /(?!\n)[\p{Bidi_Control}\p{Cc}]/u
const LINE_BREAK = /[\u2028\u2029]/g
/** Stands for a missing letter. PDFKit gives a font's own sign for one a wrong width, so that words would overlap. */
const BOX = '▯'

export async function typesetterOf(
  { regularFont, boldFont }: ReportAssets,
  { families, missing, usersTexts }: Lettering,
): Promise<Typesetter> {
  const whole = (bytes: Uint8Array): FontFace => ({ bytes, index: 0 })
  const bundled = { regular: whole(regularFont), bold: whole(boldFont), words: [] }
  const opened = [bundled, ...families].map(async ({ regular, bold, words }, at) => ({
    name: at === 0 ? 'Sans' : `System${at}`,
    regular: await openFace(regular, 'regular'),
    bold: await openFace(bold, 'bold'),
    words,
  }))
  return new Typesetter(await Promise.all(opened), new Set(missing), levelsFinder(usersTexts))
}

export class Typesetter {
  constructor(
    /** The bundled one comes first. */
    readonly families: Family[],
    private readonly missing: ReadonlySet<string>,
    private readonly levelsOf: (text: string) => number[],
  ) {}

  /** The units of a paragraph that is made of these runs, in the order in which they are read. */
  unitsOf(runs: readonly string[]): Unit[] {
    const texts = runs.map((run) => composed(run).replaceAll('\t', '    ').replace(LINE_BREAK, '\n'))
    const text = texts.join('')
    const levels = this.levelsOf(text)
    const runOf = texts.flatMap(({ length }, run) => range(length).map(() => run))
    const units = text
      .split('')
      .map((unit, at): Unit => ({ text: unit, family: this.families[0], level: levels[at], run: runOf[at] }))
    for (const { 0: word, index } of text.matchAll(UNUSUAL_WORDS))
      this.drawnAs(word).forEach((drawn, at) => Object.assign(units[index + at], drawn))
    return units.filter((unit) => unit.text !== '' && !NOT_DRAWN.test(unit.text))
  }

  /** One for each unit of the word. */
  private drawnAs(word: string): Pick<Unit, 'text' | 'family'>[] {
    const [bundled] = this.families
    const has = ({ regular, bold }: Family, letter: string): boolean =>
      hasLetter(regular, letter) && hasLetter(bold, letter)
    const order = lettersOf(word).every((letter) => has(bundled, letter))
      ? [bundled]
      : [
          ...this.families.filter(({ words }) => words.includes(word)),
          // A chart may have cut the word short.
          ...this.families.filter(({ words }) => words.some((whole) => whole.startsWith(word))),
          ...this.families,
        ]
    let family = order[0]
    return [...word].flatMap((letter) => {
      const units = letter.split('')
      // An invisible sign, such as one that keeps two letters from joining, stays with the letter before it.
      if (lettersOf(letter).length > 0) {
        const able = (this.missing.has(letter) ? [bundled] : order).find((one) => has(one, letter))
        if (!able) return units.map((_, at) => ({ text: at === 0 ? BOX : '', family: bundled }))
        family = able
      }
      return units.map((text) => ({ text, family }))
    })
  }
}

export const textOf = (units: readonly Piece[]): string => units.map(({ text }) => text).join('')

/** In the order in which they are read, which is also the order for drawing if nothing runs from right to left. */
export const piecesAsRead = (units: readonly Unit[]): Piece[] =>
  grouped(units, isAlike).map((group) => ({ ...group[0], text: textOf(group) }))

/** The pieces of one line, from left to right. */
export function piecesAsDrawn(line: readonly Unit[]): Piece[] {
  const isBackward = ({ level }: Unit): boolean => level % 2 === 1
  const levels = line.map(({ level }) => level)
  const units = leftToRight(textOf(line), levels).map((at) => line[at])
  // PDFKit sets the words of a piece from left to right, so each right-to-left word is a piece of its own.
  const belongTogether = (one: Unit, next: Unit): boolean =>
    isAlike(one, next) &&
    one.level === next.level &&
    (!isBackward(one) || (one.text === ' ') === (next.text === ' '))
  return grouped(units, belongTogether).map((group) => ({
    ...group[0],
    text: isBackward(group[0]) ? turned(textOf([...group].reverse())) : textOf(group),
  }))
}

const isAlike = (one: Unit, next: Unit): boolean => one.family === next.family && one.run === next.run

function grouped(units: readonly Unit[], belongTogether: (one: Unit, next: Unit) => boolean): Unit[][] {
  const groups: Unit[][] = []
  units.forEach((unit, at) => {
    if (at > 0 && belongTogether(units[at - 1], unit)) groups[groups.length - 1].push(unit)
    else groups.push([unit])
  })
  return groups
}
