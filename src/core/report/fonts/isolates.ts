// The Unicode algorithm alone takes the commas, signs and numbers after a right-to-left name for part of it. It would
// show the list “A, B” as “B ,A”. So each name is isolated from the English sentence that it stands in.
import { hasRightToLeft, RIGHT_TO_LEFT_LETTER } from './letters'

export interface Span {
  start: number
  end: number
}

const LETTER = RIGHT_TO_LEFT_LETTER.source
const BETWEEN_WORDS = String.raw`(?:[ \p{Nd}"'׳״־،&–-]|[./](?! ))*`
const IN_WORD = String.raw`(?:${LETTER}|[\p{M}\p{Join_Control}ـ])`
const ASIDE = String.raw` ?\((?=[^()]*${LETTER})[^()a-z]*\)`
const WHOLE_NUMBER = String.raw`[ -]?\p{Nd}+(?![\p{Nd}%]|[.,/]\p{Nd})`

/** The likely extent of a name that is not known as one, such as a sheet's or a file's. */
const PHRASE = new RegExp(
  String.raw`${LETTER}(?:${BETWEEN_WORDS}${IN_WORD}|${ASIDE})*(?:${WHOLE_NUMBER})?(?:\.{3}|…)?`,
  'gu',
)
const QUOTED = /(?<=“)[^“”]+(?=”)/g
const ELLIPSIS = /(\.{3}|…)$/
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u

const spansOf = (text: string, pattern: RegExp): Span[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }))

const filled = (text: string, spans: readonly Span[], filler: string): string =>
  spans.reduce(
    (all, { start, end }) => all.slice(0, start) + filler.repeat(end - start) + all.slice(end),
    text,
  )

/** Where the name stands, other than inside a longer word. */
function placesOf(name: string, text: string): Span[] {
  const spans: Span[] = []
  for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + name.length)) {
    const end = start + name.length
    if (!LETTER_OR_DIGIT.test(text.charAt(start - 1) + text.charAt(end))) spans.push({ start, end })
  }
  return spans
}

/**
 * Gives the function that finds the isolates of one paragraph. Each takes the direction of its first letter, and one may
 * lie inside another.
 */
export function isolatesFinder(usersTexts: readonly string[]): (paragraph: string) => Span[] {
  const names = usersTexts
    .flatMap((text) => text.split('\n').map((line) => line.trim()))
    .filter(hasRightToLeft)
    .sort((one, other) => other.length - one.length)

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
    const known = cutNameIn(text)
    let rest = filled(text, known, ' ')
    const take = (spans: Span[]): void => {
      known.push(...spans)
      rest = filled(rest, spans, ' ')
    }
    const isLeft = ({ start, end }: Span): boolean => hasRightToLeft(rest.slice(start, end))
    for (const name of names) take(placesOf(name, rest))
    take(spansOf(rest, QUOTED).filter(isLeft))
    // A phrase may have a known name in it, so the names stand in as right-to-left letters.
    return [...spansOf(filled(text, known, 'א'), PHRASE).filter(isLeft), ...known]
  }
}
