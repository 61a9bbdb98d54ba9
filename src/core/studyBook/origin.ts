/** The address of the cell that gave each key of an analysis. */
export type Origin = Record<string, string>

/**
 * Puts a cell's address before a run's error: the cell of the setting that the error names in brackets, or else the
 * cell of the row's question.
 */
export function atOrigin(origin: Origin, message: string): string {
  const named = [...message.matchAll(/\(([\w., :]+)\)/g)].flatMap(([, keys]) => keys.split(/[ ,:]+/))
  const fits = (word: string) => (key: string) => `.${key}.`.includes(`.${word}.`)
  const key = named.map((word) => Object.keys(origin).find(fits(word))).find(Boolean)
  return key ? `Cell ${origin[key]}: ${message}` : `In the row of cell ${origin.kind}: ${message}`
}
