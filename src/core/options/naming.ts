// A message names an option by its key, as in "Raise the step (rolling.step)". That suits the command line, and is
// what results store. Here it is reworded for readers who know the option by its label or by its column.
import { listOf, quote } from '../text'
import { offeredFor } from './description'
import type { KeyedOption } from './keys'
import type { OptionChoice } from './option'

export type Reader = 'app' | 'workbook'
export type Reword = (message: string) => string

const WORD = String.raw`[a-z][\w.]*\w`
const WORDS = String.raw`${WORD}(?:(?:, | or )${WORD})*`
/** "(from, to)", "(missing: dropRows)" or "(values) to price or level", with the words that lead up to it. */
const REFERENCE = new RegExp(String.raw`([\w -]*?) \((${WORDS})(?:: (${WORDS}))?\)(?: to (${WORDS}))?`, 'g')
/** How a faulty value is reported. The path starts at the request, and counts the items of lists. */
const FAULTY_SETTING = /The setting (?:(?:analysis|\w+\[\d+\])\.)?([\w.[\]]+)/g
/** "the method iid", or a key or value that is no English word, such as "contactSet". */
const BARE = /\b(?:(method|objective) (\w+)|[a-z]+(?:[A-Z][a-z]+)+)\b/g

const listed = (words: string): string[] => words.split(/, | or /)
const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&')

/**
 * Of two options with one key, the earlier counts. Text in quotation marks is never changed, nor are the `verbatim`
 * names, since a user's series may well be called "Fund (excess)".
 */
export function rewordFor(
  reader: Reader,
  options: readonly KeyedOption[],
  verbatim: readonly string[] = [],
): Reword {
  const find = (key: string): KeyedOption | undefined =>
    options.find((option) => option.key === key) ?? options.find((option) => option.key.endsWith(`.${key}`))

  /** An object or a pair that has no field or column of its own goes by those of its parts. */
  function namesOf(option: KeyedOption): string[] {
    const own = reader === 'app' ? option.label : option.headings.at(0)
    const parts = options.filter(({ key }) => key.startsWith(`${option.key}.`))
    return own && !/\.\d$/.test(parts.at(0)?.key ?? '') ? [own] : [...new Set(parts.flatMap(namesOf))]
  }

  const nameOfChoice = (choice: OptionChoice): string =>
    quote(reader === 'app' ? choice.label : offeredFor(choice))

  function choicesNamed(values: string, among: readonly KeyedOption[]): string | undefined {
    const choices = among.flatMap((option) => option.choices ?? [])
    const found = listed(values).map((value) => choices.find((choice) => choice.value === value))
    return found.every((choice) => choice !== undefined)
      ? listOf(found.map(nameOfChoice), 12, 'or')
      : undefined
  }

  function reference(whole: string, lead: string, keys: string, value?: string, target?: string): string {
    const named = listed(keys).map(find)
    if (!named.every((option) => option !== undefined)) return whole
    const names = named.flatMap(namesOf)
    const chosen = value && (choicesNamed(value, named) ?? value)
    const isSaid = names.length === 1 && lead.toLowerCase().endsWith(` ${names[0].toLowerCase()}`)
    const inside = [isSaid ? '' : names.map(quote).join(', '), chosen].filter(Boolean).join(': ')
    return `${lead}${inside && ` (${inside})`}${target ? ` to ${choicesNamed(target, named) ?? target}` : ''}`
  }

  function faultySetting(whole: string, path: string): string {
    const steps = path.split(/[.[\]]+/).filter(Boolean)
    const keys = [steps, steps.filter((step) => !/^\d+$/.test(step))].flatMap((form) =>
      form.map((_, cut) => form.slice(0, form.length - cut).join('.')),
    )
    const option = keys
      .sort((one, other) => other.length - one.length)
      .map(find)
      .find(Boolean)
    return option && namesOf(option).length > 0
      ? `The setting ${listOf(namesOf(option).map(quote), 6, 'or')}`
      : whole
  }

  function bare(whole: string, key?: string, value?: string): string {
    const option = find(key ?? whole)
    if (key && value) return `${key} ${(option && choicesNamed(value, [option])) ?? value}`
    return (option ? namesOf(option).map(quote).at(0) : choicesNamed(whole, options)) ?? whole
  }

  const kept = verbatim
    .filter((name) => !choicesNamed(name, options))
    .sort((one, other) => other.length - one.length)
    .map(escaped)
  const untouched = new RegExp(`(${['“[^”]*”', ...kept].join('|')})`)
  const outside = (text: string, change: Reword): string =>
    text
      .split(untouched)
      .map((part, index) => (index % 2 === 0 ? change(part) : part))
      .join('')
  const steps: Reword[] = [
    (text) => text.replace(FAULTY_SETTING, faultySetting),
    (text) => text.replace(REFERENCE, reference),
    (text) => text.replace(BARE, bare),
  ]
  return (message) => steps.reduce(outside, message)
}

/** The texts anywhere in a value that could be mistaken for the mention of a key. */
export function namesToKeep(value: unknown): string[] {
  if (typeof value === 'string') return /\(|[a-z][A-Z]/.test(value) ? [value] : []
  if (typeof value !== 'object' || value === null) return []
  const keys = Object.keys(value).filter((key) => key.includes('('))
  return [...keys, ...Object.values(value).flatMap(namesToKeep)]
}
