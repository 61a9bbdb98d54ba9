import Papa from 'papaparse'
import { InputError } from '../errors'
import { cleanText, type Grid } from './grid'

export function readDelimited(text: string): Grid {
  const delimiter = detectDelimiter(text)
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' })
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes')
  if (unclosed) {
    const line = (unclosed.row ?? 0) + 1
    throw new InputError(`A quotation mark in row ${line} is never closed. Close it or remove it.`)
  }
  return { delimiter, rows: data.map((cells) => cells.map(cleanText)) }
}

/**
 * Judges by the lines that hold mostly digits, since the prose above a table misleads a general guesser.
 * A comma comes last because it may be a decimal mark.
 */
function detectDelimiter(text: string): string {
  const dataLines = text
    .slice(0, 200_000)
    .split('\n')
    .filter((line) => line.replace(/\D/g, '').length > line.replace(/\P{L}/gu, '').length)
    .map((line) => line.replace(/"[^"]*"/g, '').trimEnd())
  const isOnMostLines = (delimiter: string): boolean =>
    dataLines.filter((line) => line.includes(delimiter)).length > dataLines.length / 2
  return [';', '\t', '|'].find(isOnMostLines) ?? ','
}
