/** A rectangle of cells. Rows and columns count from 0, and the bounds are inclusive. */
export interface Area {
  top: number
  bottom: number
  left: number
  right: number
}

/** Null unless the text is a column's letters. */
export function columnOfLetters(letters: string): number | null {
  if (!/^[a-z]{1,3}$/i.test(letters)) return null
  return [...letters.toUpperCase()].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1
}

/** B5:H200, or with open ends, as in B5:H, B:H and 5:200. */
export function parseRange(text: string): Area | null {
  const parts = /^([a-z]{0,3})([1-9]\d{0,7})?:([a-z]{0,3})([1-9]\d{0,7})?$/i.exec(text.replace(/[$ ]/g, ''))
  if (!parts || parts[0].startsWith(':') || parts[0].endsWith(':')) return null
  const area = {
    left: columnOfLetters(parts[1]) ?? 0,
    top: Number(parts[2] || 1) - 1,
    right: columnOfLetters(parts[3]) ?? Infinity,
    bottom: Number(parts[4] || Infinity) - 1,
  }
  return area.left <= area.right && area.top <= area.bottom ? area : null
}
