import MiniSearch from 'minisearch'
import type { HelpSection } from '@core/manual'

const WORD = /[\p{L}\p{N}]+/gu
/** A section must have every word of a query, so those that only make it a question are dropped. */
const FILLERS = new Set('a an are can do does how i in is mean my of the to what when where why'.split(' '))
/** In characters: the whole excerpt, and the most that comes before its first match. */
const EXCERPT = { length: 200, lead: 60 }

export interface Piece {
  text: string
  isMatch: boolean
}

export interface Hit {
  section: HelpSection
  excerpt: Piece[]
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? []

function keywordsOf(query: string): string[] {
  const words = wordsOf(query)
  const keywords = words.filter((word) => !FILLERS.has(word))
  return keywords.length > 0 ? keywords : words
}

/** Two swapped letters count as two typos. A number with a typo is another number. */
function typosAllowedIn(word: string): number {
  if (word.length < 4 || /\d/.test(word)) return 0
  return word.length < 6 ? 1 : 2
}

/** Indexes the sections, and gives the function that finds them, best first. */
export function searchOf(sections: readonly HelpSection[]): (query: string) => Hit[] {
  const index = new MiniSearch<HelpSection & { id: number }>({
    fields: ['heading', 'text'],
    tokenize: wordsOf,
    searchOptions: {
      tokenize: keywordsOf,
      combineWith: 'AND',
      boost: { heading: 3 },
      prefix: (word) => word.length > 1,
    },
  })
  index.addAll(sections.map((section, id) => ({ ...section, id })))
  // A word that the manual has is no typo: “date” should not find “rate”.
  const fuzzy = (word: string): number => (index.search(word).length > 0 ? 0 : typosAllowedIn(word))
  return (query) =>
    index.search(query, { fuzzy }).map(({ id, terms }) => {
      const section = sections[Number(id)]
      return { section, excerpt: excerptOf(section.text, terms) }
    })
}

/** The first stretch of whole words that has the most of the matched terms. */
function excerptOf(text: string, terms: readonly string[]): Piece[] {
  const isTerm = (word: string): boolean => terms.includes(word.toLowerCase())
  const matches = [...text.matchAll(WORD)].filter(([word]) => isTerm(word))
  const termsFrom = (first: number): number =>
    new Set(
      matches
        .filter(({ index }) => index >= first && index < first + EXCERPT.length - EXCERPT.lead)
        .map(([word]) => word.toLowerCase()),
    ).size
  const [best = 0] = matches.map(({ index }) => index).sort((one, other) => termsFrom(other) - termsFrom(one))
  const start = text.lastIndexOf(' ', best - EXCERPT.lead) + 1
  const end = text.indexOf(' ', start + EXCERPT.length)
  const excerpt = (start > 0 ? '… ' : '') + (end < 0 ? text.slice(start) : `${text.slice(start, end)}\u00a0…`)
  return excerpt
    .split(new RegExp(`(${WORD.source})`, 'u'))
    .map((piece) => ({ text: piece, isMatch: isTerm(piece) }))
}
