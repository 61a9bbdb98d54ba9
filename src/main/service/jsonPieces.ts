/** A list longer than this is written this many items at a time. */
const ITEMS_AT_ONCE = 1000
const INDENT = '  '

const isContainer = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype)

const holdsLongList = (value: unknown): value is object =>
  isContainer(value) &&
  ((Array.isArray(value) && value.length > ITEMS_AT_ONCE) || Object.values(value).some(holdsLongList))

/**
 * The text of `JSON.stringify(value, null, 2)`, in pieces. The results for hundreds of series take hundreds of
 * megabytes, and a string cannot hold more than 512.
 */
export function* jsonPieces(value: unknown, margin = ''): Generator<string> {
  const textOf = (part: unknown): string => JSON.stringify(part, null, INDENT).replaceAll('\n', `\n${margin}`)
  if (!holdsLongList(value)) {
    yield textOf(value ?? null)
    return
  }
  const isList = Array.isArray(value)
  yield isList ? '[' : '{'
  if (isList && value.length > ITEMS_AT_ONCE) {
    for (let start = 0; start < value.length; start += ITEMS_AT_ONCE) {
      const items = textOf(value.slice(start, start + ITEMS_AT_ONCE)).slice(1, -`\n${margin}]`.length)
      yield start > 0 ? `,${items}` : items
    }
  } else {
    const entries = Object.entries<unknown>(value as Record<string, unknown>).filter(
      ([, part]) => isList || part !== undefined,
    )
    for (const [at, [key, part]] of entries.entries()) {
      yield `${at > 0 ? ',' : ''}\n${margin}${INDENT}${isList ? '' : `${JSON.stringify(key)}: `}`
      yield* jsonPieces(part, margin + INDENT)
    }
  }
  yield `\n${margin}${isList ? ']' : '}'}`
}
