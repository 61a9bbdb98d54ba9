// Describes an option to the writer of a study or a script, for the manual's tables and the package's types.
import * as z from 'zod'
import { isSwitch, limitsInWords } from '@core/options/description'
import type { KeyedOption } from '@core/options/keys'
import { listOf } from '@core/text'

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``

const HOLDS_IN_WORDS = {
  percent: 'In percent.',
  fraction: 'As a fraction, so 0.05 is 5%.',
  series: 'Written as a name or a mix.',
  seriesList: 'Written as a list.',
  date: '',
}

/** A longer list of values would bury the option's meaning, so it is left to the manual's page on that topic. */
const MOST_VALUES = 14

export function meaningOf(option: KeyedOption): string {
  const { help, holds, choices = [], schema } = option
  const values = isSwitch(schema) ? [true, false] : choices.map(({ value }) => value)
  return [
    help,
    holds && HOLDS_IN_WORDS[holds],
    values.length > 0 &&
      values.length <= MOST_VALUES &&
      `It is ${listOf(values.map(code), MOST_VALUES, 'or')}.`,
    ...limitsInWords(option),
  ]
    .filter(Boolean)
    .join(' ')
}

export const isRequired = ({ schema }: KeyedOption): boolean => !z.safeParse(schema, undefined).success

export const defaultInWords = (option: KeyedOption): string | undefined =>
  option.defaultInWords ?? (option.default === undefined ? undefined : code(option.default))
