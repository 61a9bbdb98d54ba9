// These functions read one cell of a sheet of settings. They throw an InputError, to which the caller adds the address.
import { parseBound } from '../data/period'
import { InputError } from '../errors'
import { formatDate } from '../import/model/calendar'
import { cellText, type GridCell } from '../import/model/grid'
import { listOf, quote } from '../text'

export type Filled = Exclude<GridCell, undefined>

/** A weight above this, without a percent sign, is more likely a percentage than a fraction. */
const LARGEST_BARE_FRACTION = 1

/** Drops case, spaces and punctuation, so that "Risk-free", "risk free" and "riskFree" are one word. */
export const folded = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '')

export function textIn(cell: Filled): string {
  if (typeof cell !== 'object') return String(cell)
  if (cell.format === 'percent') return `${Number((cell.value * 100).toPrecision(12))}%`
  return formatDate({ day: cell.value, precision: cell.showsNoDay ? 'month' : 'day' })
}

export function refuse(cell: Filled, wanted: string): never {
  throw new InputError(`${quote(textIn(cell))} is not ${wanted}.`)
}

export const partsIn = (cell: Filled, separator: RegExp | string): string[] =>
  textIn(cell)
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean)

/**
 * Reads the number as the cell shows it, so 5% is 5.
 * A comma before three digits is refused, because it could be a decimal mark or a thousands separator.
 */
export function numberIn(cell: Filled): number {
  if (typeof cell === 'number') return cell
  const text = textIn(cell).replace('−', '-').replace(/\s/g, '')
  if (!/^[-+]?\d*[.,]?\d+(e-?\d+)?%?$/i.test(text) || /[1-9]\d*,\d{3}%?$/.test(text))
    refuse(cell, 'a plain number. Write it like 1000 or -0.5')
  return parseFloat(text.replace(',', '.'))
}

export const numbersIn = (cell: Filled): number[] => partsIn(cell, /,? +|;/).map(numberIn)

export function namedNumbersIn(cell: Filled): Record<string, number> {
  const pairs = partsIn(cell, /, +|;/).map((part) => partsIn(part, /[=:]/))
  if (pairs.some(({ length }) => length !== 2))
    refuse(cell, 'a list of names and numbers. Write it like shift = 0.8; correlation = 0.5')
  return Object.fromEntries(pairs.map(([name, value]) => [name, numberIn(value)]))
}

export function fractionIn(cell: Filled): number {
  const value = numberIn(cell)
  if (textIn(cell).endsWith('%')) return Number((value / 100).toPrecision(12))
  return Math.abs(value) <= LARGEST_BARE_FRACTION
    ? value
    : refuse(cell, `clear. If you mean ${value}%, add the percent sign`)
}

/** Excel turns a typed 2001-10 into the month's first day. It then shows no day, so the cell is read as the month. */
export function dateIn(cell: Filled): string {
  const text = textIn(cell)
  return parseBound(text) ? text : refuse(cell, 'a date. Write it like 1963, 1963-07 or 1963-07-31')
}

/** Lists each value with the words that stand for it. A drop-down list offers each value's first word. */
export type Words<Value> = readonly (readonly [value: Value, ...words: string[]])[]

export const offeredIn = (words: Words<unknown>): string[] =>
  words.map(([value, first = String(value)]) => first)

export function choiceIn<Value>(cell: Filled, words: Words<Value>): Value {
  const typed = folded(cellText(cell))
  const found = words.find((names) => names.some((name) => folded(String(name)) === typed))
  return found
    ? found[0]
    : refuse(cell, `one of the choices: ${listOf(offeredIn(words).map(quote), 12, 'or')}`)
}

export const YES_OR_NO: Words<boolean> = [
  [true, 'Yes', 'y', '1', 'on'],
  [false, 'No', 'n', '0', 'off'],
]
