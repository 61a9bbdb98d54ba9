// Describes an option by its help and by what its schema says: its limits, its values and its default.
import * as z from 'zod'
import { formatCount, formatPercent, quote } from '../text'
import type { KeyedOption } from './keys'
import { unwrapped } from './option'

export interface Limits {
  isWhole: boolean
  least?: number
  most?: number
  /** A value must lie above `least`, and may not equal it. */
  isOpenBelow: boolean
}

/** Returns the limits of a number or of each number in a list, and undefined for any other type. */
export function limitsOf(schema: z.core.$ZodType): Limits | undefined {
  const inner = unwrapped(schema)
  if (inner instanceof z.ZodArray) return limitsOf(inner.element)
  if (inner instanceof z.ZodUnion && isListOfNumbers(inner)) return limitsOf(inner.options[0])
  if (!(inner instanceof z.ZodNumber)) return undefined
  // zod bounds every whole number by the largest safe one, which is no limit to a user.
  const real = (end: number | null): number | undefined =>
    end !== null && Math.abs(end) < Number.MAX_SAFE_INTEGER ? end : undefined
  const least = real(inner.minValue)
  return {
    isWhole: inner.format === 'safeint',
    least,
    most: real(inner.maxValue),
    isOpenBelow: least !== undefined && !inner.safeParse(least).success,
  }
}

/** Tells whether the schema takes a list of numbers, even if that is only one of its forms. */
export function isListOfNumbers(schema: z.core.$ZodType): boolean {
  const inner = unwrapped(schema)
  if (inner instanceof z.ZodUnion) return inner.options.some(isListOfNumbers)
  return inner instanceof z.ZodArray && inner.element instanceof z.ZodNumber
}

export const isSwitch = (schema: z.core.$ZodType): boolean => unwrapped(schema) instanceof z.ZodBoolean

/** Returns a sentence such as "From 0 to 30.", or no sentence if the option has no limits. */
export function limitsInWords({ schema }: KeyedOption): string[] {
  const { least, most, isOpenBelow } = limitsOf(schema) ?? {}
  if (least === undefined) return most === undefined ? [] : [`At most ${formatCount(most)}.`]
  if (most === undefined) return [`${isOpenBelow ? 'Above' : 'At least'} ${formatCount(least)}.`]
  return [
    isOpenBelow
      ? `Above ${formatCount(least)}, and at most ${formatCount(most)}.`
      : `From ${formatCount(least)} to ${formatCount(most)}.`,
  ]
}

/** Returns the words that a workbook's drop-down list offers for a choice. */
export const offeredFor = ({ label, inCell = [] }: { label: string; inCell?: string[] }): string =>
  inCell.at(0) ?? label

/** Returns an option's text for a workbook's help sheet, with values written as a user would type them in a cell. */
export function sentencesForCells(option: KeyedOption): string[] {
  const { help, holds, choices, default: usual, defaultInWords } = option
  const showNumber = holds === 'fraction' ? formatPercent : formatCount
  const show = (value: unknown): string => {
    const choice = choices?.find((one) => one.value === value)
    if (choice) return quote(offeredFor(choice))
    if (typeof value === 'boolean') return value ? 'Yes' : 'No'
    return typeof value === 'number' ? showNumber(value) : String(value)
  }
  const fallback = defaultInWords ?? (usual === undefined ? undefined : show(usual))
  return [
    help,
    ...(holds === 'percent' ? ['In percent.'] : []),
    ...(holds === 'fraction' ? [] : limitsInWords(option)),
    ...(fallback ? [`By default ${fallback}.`] : []),
  ]
}
