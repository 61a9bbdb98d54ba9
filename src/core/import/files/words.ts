import { isCaption, isDate } from '../values/dates'

/** The positions in a line from `start` up to `end`. */
export interface TextSpan {
  start: number
  end: number
}

export interface Word extends TextSpan {
  text: string
}

export function matchesIn(line: string, pattern: RegExp): Word[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }))
}

export const wordsOf = (line: string): Word[] =>
  matchesIn(line, /"[^"]*"|\S+/g).map((word) => ({ ...word, text: word.text.replace(/^"(.*)"$/, '$1') }))

/** Runs of words that are separated by single spaces. */
export const phrasesOf = (line: string): Word[] => matchesIn(line, /\S+( \S+)*/g)

/** Splits a data line into cells. A date or name may contain spaces, and a minus sign may start a new cell. */
export function fieldsOf(line: string): Word[] {
  const words = /[^\d\s.-]/.test(line) ? withSpacedValuesJoined(wordsOf(line), line) : matchesIn(line, /\S+/g)
  return /\d-\d+\./.test(line) ? words.flatMap(splitAtMinus) : words
}

function withSpacedValuesJoined(words: readonly Word[], line: string): Word[] {
  const joined: Word[] = []
  const through = (first: Word, last: Word): Word => ({
    ...first,
    end: last.end,
    text: line.slice(first.start, last.end),
  })
  for (let index = 0; index < words.length; index++) {
    const ahead = [2, 1].find(
      (count) =>
        index + count < words.length && isSpacedDate(through(words[index], words[index + count]).text),
    )
    const word = ahead ? through(words[index], words[(index += ahead)]) : words[index]
    const before = joined.at(-1)
    const continues =
      before?.end === word.start - 1 && (word.text === '%' || [before.text, word.text].every(isCaption))
    if (before && continues) joined[joined.length - 1] = through(before, word)
    else joined.push(word)
  }
  return joined
}

/** Two spaces may pad a one-digit day, as in "Jan  5". Three separate columns. */
const isSpacedDate = (text: string): boolean =>
  /[\p{L}:]/u.test(text) && isDate(text.replaceAll('  ', ' ')) && !text.includes('   ')

function splitAtMinus(word: Word): Word[] {
  if (!/^-?[\d.]+(-\d+\.[\d.]+)+$/.test(word.text)) return [word]
  return matchesIn(word.text, /-?[\d.]+/g).map(({ text, start, end }) => ({
    text,
    start: word.start + start,
    end: word.start + end,
  }))
}
