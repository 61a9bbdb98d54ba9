import Papa from 'papaparse'
import { InputError } from '../../errors'
import { cleanText, type GridCell, type Grid } from '../model/grid'
import type { SizeLimiter } from '../model/limits'

const BLANK: GridCell[] = []

export function readDelimited(text: string, delimiter: string, limiter: SizeLimiter): Grid {
  limiter.addCells(countCells(text, delimiter))
  const rows: GridCell[][] = []
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.some(({ code }) => code === 'MissingQuotes')) {
        throw new InputError(
          `A quotation mark in row ${rows.length + 1} is never closed. Close it or remove it.`,
        )
      }
      rows.push(data.length === 1 && data[0] === '' ? BLANK : data.map(cleanText))
    },
  })
  return { delimiter, rows }
}

/** Counts without parsing, so that an oversized file is refused before it fills the memory. */
function countCells(text: string, delimiter: string): number {
  const [between, lineEnd, quoteMark] = [delimiter, '\n', '"'].map((mark) => mark.charCodeAt(0))
  let count = 0
  let isQuoted = false
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === quoteMark) isQuoted = !isQuoted
    else if (code === lineEnd || (code === between && !isQuoted)) count++
    // An unclosed quotation mark must not hide the rest of the file from the count.
    if (code === lineEnd) isQuoted = false
  }
  return count
}
