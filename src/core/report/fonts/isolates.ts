// The Unicode algorithm alone takes the commas, signs and numbers after a right-to-left name for part of it. It would
// show the list “A, B” as “B ,A”. So each name is isolated from the English sentence that it stands in.
import { hasRightToLeft, RIGHT_TO_LEFT_LETTER } from './letters'

export interface Span {
  start: number
  end: number
}

export interface Isolates {
  direction: 'ltr' | 'rtl'
  /** Each takes the direction of its first letter. One may lie inside another. */
  spans: Span[]
}

const LETTER = RIGHT_TO_LEFT_LETTER.source
const BETWEEN_WORDS = String.raw`(?:[ \p{Nd}"'׳״־،&–-]|[./](?! ))*`
const IN_WORD = String.raw`(?:${LETTER}|[\p{M}\p{Join_Control}ـ])`
const ASIDE = String.raw` ?\((?=[^()]*${LETTER})[^()a-z]*\)`
const WHOLE_NUMBER = String.raw`[ -]?\p{Nd}+(?![\p{Nd}%]|[.,/]\p{Nd})`

/** The likely extent of a name that is not known as one, such as a sheet's or a title. */
const PHRASE = new RegExp(
  String.raw`${LETTER}(?:${BETWEEN_WORDS}${IN_WORD}|${ASIDE})*(?:${WHOLE_NUMBER})?(?:\.{3}|…)?`,
  'gu',
)
const QUOTED = '(?<=“)[^“”]+(?=”)'
/** Every sentence and label of the program's own has an English word in small letters or one of these signs. */
const OUR_WORDS = /(?<![\p{L}.])[a-z]{2}|[·→←<>≤≥−]/u
const FIRST_LETTER = /\p{L}/u
const ELLIPSIS = /(\.{3}|…)$/

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

const spansOf = (text: string, pattern: RegExp): Span[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }))

const filled = (text: string, spans: readonly Span[], filler: string): string =>
  spans.reduce(
    (all, { start, end }) => all.slice(0, start) + filler.repeat(end - start) + all.slice(end),
    text,
  )

/** Gives the function that finds the isolates of one paragraph. */
export function isolatesFinder(allNames: readonly string[]): (paragraph: string) => Isolates {
  const names = allNames.filter(hasRightToLeft).sort((one, other) => other.length - one.length)
  const whole = names.map((name) => String.raw`(?<![\p{L}\p{N}])${escaped(name)}(?![\p{L}\p{N}])`)
  const anyName = new RegExp([QUOTED, ...whole].join('|'), 'gu')

  /** A chart cuts a long label short. */
  function cutNameIn(text: string): Span[] {
    const kept = text.replace(ELLIPSIS, '')
    if (kept === text) return []
    const cut = spansOf(kept, /(?<!\S)\S/g).find(({ start }) =>
      names.some((name) => name.startsWith(kept.slice(start))),
    )
    return cut ? [{ start: cut.start, end: text.length }] : []
  }

  return (text) => {
    const cut = cutNameIn(text)
    const known = [...spansOf(filled(text, cut, ' '), anyName), ...cut].filter(({ start, end }) =>
      hasRightToLeft(text.slice(start, end)),
    )
    const rest = filled(text, known, ' ')
    if (isUsersOwn(rest)) return { direction: 'rtl', spans: known }
    // A phrase may have a known name in it, so the names stand in as right-to-left letters.
    const phrases = spansOf(filled(text, known, 'א'), PHRASE).filter(({ start, end }) =>
      hasRightToLeft(rest.slice(start, end)),
    )
    return { direction: 'ltr', spans: [...phrases, ...known] }
  }
}

/** Whether it is a title or a note that was written from right to left. */
function isUsersOwn(text: string): boolean {
  if (!hasRightToLeft(FIRST_LETTER.exec(text)?.[0] ?? '')) return false
  // A note may well have an English word or two. No sentence of ours has so many words in names that are not known.
  const words = text.split(' ')
  const ours = words.filter((word) => OUR_WORDS.test(word)).length
  return ours === 0 || words.filter(hasRightToLeft).length > 12 * ours
}
