import { distance } from 'fastest-levenshtein'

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

/** Two texts are alike if few letters differ, if two letters have changed places, or if one holds the other. */
function areAlike(one: string, other: string): boolean {
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one]
  const edits = distance(one, other)
  const letters = (text: string): string => text.split('').sort().join('')
  return (
    edits <= 0.4 * longer.length ||
    (edits === 2 && letters(one) === letters(other)) ||
    (longer.includes(shorter) && (shorter.length >= 3 || edits === 1))
  )
}

/** Returns the known name that was most likely meant, unless none is like the typed one. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  const editsTo = (name: string): number => distance(wanted, name.toLowerCase())
  return known
    .filter((name) => areAlike(wanted, name.toLowerCase()))
    .sort((one, other) => editsTo(one) - editsTo(other))
    .at(0)
}

/** The sentence that points from a mistyped name to the nearest known one, or else lists the first few. */
export function suggestNearest(typed: string, known: readonly string[]): string {
  if (known.length === 0) return ''
  const nearest = nearestName(typed, known)
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`
  return `${known.length === 1 ? 'There is only' : 'Choose from'} ${listOf(known.map(quote))}.`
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
