import { cellText, cleanText, isFilled, type Grid } from '../model/grid'
import { SizeLimiter } from '../model/limits'
import { isDate } from '../values/dates'
import { isLabel, isNumber } from '../values/numbers'
import { mayBeYearAndMonth } from '../values/yearMonths'
import { readDelimited } from './delimited'
import { readFixedWidth } from './fixedWidth'

const SPACES = ' '
/** Common words of a sentence. The match is case-sensitive, since ARE and BY are tickers. */
const SMALL_WORD = /^([Tt]he|[Tt]his|was|is|are|of|by|and|using)$/
/** Excel's convention for naming the delimiter in the first line, as in sep=; */
const DELIMITER_LINE = /^"?sep=([^\n"\\])"?\n/i

export function readText(text: string, limiter: SizeLimiter): Grid {
  const named = DELIMITER_LINE.exec(text)
  if (named) return readDelimited(text.slice(named[0].length - 1), named[1], limiter)
  const lines = unquotedLines(text)
  const delimiter = detectDelimiter(lines)
  return delimiter === SPACES ? readFixedWidth(lines, limiter) : readDelimited(lines, delimiter, limiter)
}

/** Whether these cells are whole lines of a text table that Excel did not split into columns. */
export function holdsWholeLines(cells: readonly string[]): boolean {
  const withDigits = cells.filter((cell) => /\d/.test(cell))
  const isLine = (cell: string): boolean =>
    /[\d%)"] *[,;\t| ] *["(]?[-−+]?[\d.]/.test(cell) && !isOneValue(cell)
  return (
    withDigits.filter((cell) => isMostlyDigits(cell) && isLine(cell)).length >
    Math.max(1, withDigits.length / 2)
  )
}

/**
 * Excel, told to split aligned text at its spaces, gives each word of a sentence a cell and shifts every
 * indented line by one. The lines are put together and read again.
 */
export function withWordsRejoined(grid: Grid): Grid {
  const opening = grid.rows.at(0)?.filter(isFilled).map(cellText) ?? []
  const isSentence =
    opening.filter((word) => SMALL_WORD.test(word)).length >= 3 && !opening.some((word) => word.includes(' '))
  if (!isSentence || grid.rows.some((cells) => cells.some((cell) => typeof cell === 'object'))) return grid
  const lines = grid.rows.map((cells) => cells.filter(isFilled).map(cellText).join(' '))
  return { ...grid, delimiter: undefined, ...readFixedWidth(lines.join('\n'), new SizeLimiter()) }
}

/** Removes the quotation marks that Excel puts around unsplit lines when it saves them as CSV. */
function unquotedLines(text: string): string {
  const quoted = /^"((?:[^"\n]|"")*)"[,;]*$/gm
  const head = linesAtTop(text).map((line) => (line.length < 100_000 ? line : ''))
  const inner = head.map((line) =>
    line.startsWith('"') && line.replace(quoted, '') === '' ? line.slice(1, -1) : '0',
  )
  if (!holdsWholeLines(inner.filter((_, row) => /\d/.test(head[row])))) return text
  return text.replace(quoted, (_, line: string) => line.replaceAll('""', '"'))
}

const linesAtTop = (text: string): string[] => text.slice(0, 500_000).split('\n', 2000)

const isMostlyDigits = (line: string): boolean =>
  line.replace(/\D/g, '').length > line.replace(/\P{L}/gu, '').length

const isOneValue = (text: string): boolean =>
  [isDate, isNumber, mayBeYearAndMonth].some((fits) => fits(cleanText(text)))

/**
 * Picks the delimiter found on most of the numeric lines, since prose above a table would mislead. A comma is
 * tried last because it may be a decimal mark.
 */
function detectDelimiter(text: string): string {
  const all = linesAtTop(text)
  const withDigits = all.filter((line) => /\d/.test(line))
  const numeric = withDigits.filter(isMostlyDigits)
  const lines = (numeric.length > 1 ? numeric : withDigits).map((line) =>
    line.replace(/"[^"]*"/g, '0').trimEnd(),
  )
  const isOnMostLines = (test: (line: string) => boolean): boolean =>
    lines.filter(test).length > lines.length / 2
  const delimiter = [';', '\t', '|'].find((candidate) => isOnMostLines((line) => line.includes(candidate)))
  if (delimiter) return delimiter
  if (isOnMostLines(isSplitBySpaces)) return SPACES
  const isOneColumnOfDecimals = isLabel(cleanText(all[0])) && !all[0].includes(',') && lines.every(isOneValue)
  return isOneColumnOfDecimals && !all.slice(1).some((line) => isLabel(cleanText(line))) ? ';' : ','
}

function isSplitBySpaces(written: string): boolean {
  const line = written.replace(/\b\p{L}{3,9}\.? \d\d?, (?=\d{4})/gu, '')
  const [beforeComma] = line.split(',', 1)
  const words = beforeComma.trim().split(/ +/)
  if (isOneValue(beforeComma) && !beforeComma.trim().includes('  ')) return false
  // The comma may be a decimal mark in the first of several values.
  const endsInValue = /^[-−+(]?[\d.]+$/.test(words[words.length - 1]) && words.slice(0, -1).some(isOneValue)
  return words.length > 1 && (beforeComma === line || endsInValue)
}
