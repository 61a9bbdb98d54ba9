// Chinese, Japanese and Korean share many characters, but each region draws them in its own way.
import iconv from 'iconv-lite'

export type Region = 'simplified' | 'traditional' | 'japanese' | 'korean'

const OWN_LETTERS: [Region, RegExp][] = [
  ['japanese', /[\p{sc=Hiragana}\p{sc=Katakana}]/u],
  ['korean', /\p{sc=Hangul}/u],
  ['traditional', /\p{sc=Bopomofo}/u],
]

const LOCALES: [Region, RegExp][] = [
  ['japanese', /^ja\b/],
  ['korean', /^ko\b/],
  ['traditional', /^zh-(Hant|TW|HK|MO)\b/],
  ['simplified', /^zh\b/],
]

/** Each region's national character set: its encoding, and the bytes that the set proper starts and ends with. */
const CHARACTER_SETS: Record<Region, { encoding: string; leads: [number, number]; leastTrail: number }> = {
  simplified: { encoding: 'gbk', leads: [0xb0, 0xf7], leastTrail: 0xa1 },
  traditional: { encoding: 'big5', leads: [0xa4, 0xf9], leastTrail: 0x40 },
  japanese: { encoding: 'shiftjis', leads: [0x88, 0xea], leastTrail: 0x40 },
  korean: { encoding: 'euckr', leads: [0xca, 0xfd], leastTrail: 0xa1 },
}

const matching = (tests: [Region, RegExp][], text: string): Region[] =>
  tests.filter(([, pattern]) => pattern.test(text)).map(([region]) => region)

function isUsedIn(region: Region, character: string): boolean {
  const { encoding, leads, leastTrail } = CHARACTER_SETS[region]
  const [lead, trail] = iconv.encode(character, encoding)
  return lead >= leads[0] && lead <= leads[1] && trail >= leastTrail
}

/**
 * Gives the function that finds a word's region. Kana and Hangul settle it. Otherwise it is one that uses all the word's
 * characters, and if there are several, the report's other words and then the computer's language decide.
 */
export function regionFinder(words: readonly string[], locale: string): (word: string) => Region {
  const all = Object.keys(CHARACTER_SETS) as Region[]
  const possibleFor = (word: string): Region[] => {
    const own = matching(OWN_LETTERS, word)
    const characters = word.match(/\p{Unified_Ideograph}/gu) ?? []
    return own.length > 0 ? own : all.filter((region) => characters.every((one) => isUsedIn(region, one)))
  }
  const certain = words.map(possibleFor).filter(({ length }) => length === 1)
  const likely = [...new Set([...certain.flat(), ...matching(LOCALES, locale), ...all])]
  return (word) => {
    const possible = possibleFor(word)
    return likely.find((region) => possible.includes(region)) ?? likely[0]
  }
}
