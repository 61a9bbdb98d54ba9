import { range } from '../../numeric'

const ENGLISH = 'january february march april may june july august september october november december'.split(
  ' ',
)
const LANGUAGES = ['de', 'de-AT', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'da']
/** Excel's German and Dutch abbreviations for March. */
const IRREGULAR: [string, number][] = [
  ['mrz', 3],
  ['mrt', 3],
]

const plain = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z]/g, '')

const namesIn = (language: string): [string, number][] => {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' })
  return range(12).map((month) => [plain(format.format(Date.UTC(2001, month))), month + 1])
}

let monthOfPrefix: Map<string, number> | undefined

/** Maps each prefix of three or more letters to its month, or to 0 if it fits two, as "jui" does. */
function prefixes(): Map<string, number> {
  const months = new Map<string, number>()
  for (const [name, month] of [...LANGUAGES.flatMap(namesIn), ...IRREGULAR]) {
    for (let length = 3; length <= name.length; length++) {
      const prefix = name.slice(0, length)
      months.set(prefix, (months.get(prefix) ?? month) === month ? month : 0)
    }
  }
  return months
}

/** From 1 to 12, or 0 for a word that names no month. */
export function monthNamed(word: string): number {
  if (/^(0?[1-9]|1[0-2]) ?[月월]$/.test(word)) return parseInt(word)
  if (!/^\p{L}{3,10}\.?$/u.test(word)) return 0
  const english = ENGLISH.findIndex((name) => name.startsWith(word.toLowerCase())) + 1
  if (english > 0) return english
  monthOfPrefix ??= prefixes()
  return monthOfPrefix.get(plain(word)) ?? 0
}
