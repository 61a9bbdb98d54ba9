import { closest } from 'fastest-levenshtein'

export const quote = (text: string): string => `“${text}”`

export const formatCount = (count: number): string => count.toLocaleString('en-US')

/** Writes a fraction as a percentage, without trailing zeros. */
export const formatPercent = (share: number): string =>
  `${Number((share * 100).toPrecision(6))}%`.replace('-', '−')

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`
}

/** Joins items as "A, B and C", or as "A, B and 4 more" if there are more than `limit`. */
export function listOf(items: readonly string[], limit = 6, conjunction = 'and'): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
}

export const namesOf = (items: readonly { name: string }[], limit = 8): string =>
  listOf([...new Set(items.map(({ name }) => quote(name)))], limit)

/** The sentence that points from a mistyped name to the nearest known one. */
export function suggestNearest(typed: string, known: readonly string[]): string {
  if (known.length === 0) return ''
  const lowered = known.map((name) => name.toLowerCase())
  return `Did you mean ${quote(known[lowered.indexOf(closest(typed.toLowerCase(), lowered))])}?`
}

/** Returns the file's name from a path with either kind of slash, whichever system wrote it. */
export const baseNameOf = (path: string): string => path.replace(/^.*[\\/]/, '')

/** Replaces the characters that some system forbids in a file's name, or that could lead into another folder. */
export const safeFileName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim()

export const withoutExtension = (fileName: string): string => fileName.replace(/\.[^.]+$/, '')

/** Returns the name itself if it is free, or else the first free one of "name (2)", "name (3)" and so on. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${name} (${copy})`
  return candidate
}

/** Makes the names distinct as `freeName` would one by one, but without trying the same numbers again. */
export function numbered(names: readonly string[]): string[] {
  const taken = new Set<string>()
  const copies = new Map<string, number>()
  return names.map((name) => {
    let [candidate, copy] = [name, copies.get(name) ?? 1]
    while (taken.has(candidate)) candidate = `${name} (${++copy})`
    copies.set(name, copy)
    taken.add(candidate)
    return candidate
  })
}
