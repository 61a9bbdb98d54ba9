// Lets a user's name be `__proto__` or `constructor`, although some libraries cannot take such words.

interface Rewriting {
  key?: (key: string) => string
  text?: (text: string) => string
}

/** A copy of plain data, with its keys or its texts changed. Bytes and class instances are kept as they are. */
export function rewritten<Data>(data: Data, { key = String, text = String }: Rewriting): Data {
  const copyOf = (value: unknown): unknown => {
    if (typeof value === 'string') return text(value)
    if (Array.isArray(value)) return value.map(copyOf)
    if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return value
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [key(name), copyOf(part)]))
  }
  return copyOf(data) as Data
}

/** For the way between the page and its host. MessagePack refuses the key `__proto__`, and Electron's bridge drops it. */
export const withKeysEscaped = <Data>(data: Data): Data =>
  rewritten(data, { key: (key) => (/^\$*__proto__$/.test(key) ? `$${key}` : key) })

export const withKeysRestored = <Data>(data: Data): Data =>
  rewritten(data, { key: (key) => (/^\$+__proto__$/.test(key) ? key.slice(1) : key) })
