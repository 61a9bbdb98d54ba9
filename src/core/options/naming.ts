// A message names an option by its key, as in "Raise the step (rolling.step)". That suits the command line, and is
// what results store. Here it is reworded for readers who know the option by its label or by its column.
import { listOf, quote } from '../text'
import { offeredFor } from './description'
import { optionsIn, type KeyedOption } from './keys'

export type Reader = 'app' | 'workbook'

const WORD = String.raw`[a-z][\w.]*\w`
const WORDS = String.raw`${WORD}(?:(?:, | or )${WORD})*`
/** Matches "(from, to)", "(missing: dropRows)" or "(values) to price or level", with the words before it. */
const REFERENCE = new RegExp(
  String.raw`([\w -]{0,40}) \((${WORDS})(?:: (${WORDS}))?\)(?: to (${WORDS}))?`,
  'g',
)
/** Matches the start of a message on a faulty value. Its path starts at the request, and may hold list indices. */
const FAULTY_SETTING =
  /The setting (?:(?:analysis|(?:data|analyses|portfolios)\[\d+\])\.)?(.+?)(?= must | is missing| has )/g
/** Matches one step of such a path: a key, an index, or a name in quotation marks. */
const STEP = /"(?:[^"\\]|\\.)*"|[\w$]+/g
/** Matches a mention without brackets: "method iid", or a key or value in camel case, such as "contactSet". */
const BARE = /\b(?:(method|objective) (\w+)|[a-z]+(?:[A-Z][a-z]+)+)\b/g

const listed = (words: string): string[] => words.split(/, | or /)
const asPattern = (text: string): string => text.replace(/[^\w ]/g, '\\$&')
const endsWithLabel = (lead: string, { label }: KeyedOption): boolean =>
  lead.toLowerCase().endsWith(` ${label.toLowerCase()}`)

/** Rewords messages for one reader. */
export class OptionNamer {
  constructor(
    private readonly reader: Reader,
    private readonly options: readonly KeyedOption[],
  ) {}

  /** Leaves quoted text and the given `names` unchanged, because a user's series may well be called "Fund (excess)". */
  reword(message: string, names: readonly string[] = []): string {
    const kept = names
      .filter((name) => message.includes(name) && !this.choicesNamed(name, this.options))
      .sort((one, other) => other.length - one.length)
    const untouched = new RegExp(`(${['“[^”]*”', ...kept.map(asPattern)].join('|')})`)
    const replace = (text: string, pattern: RegExp, by: (...groups: string[]) => string): string =>
      text
        .split(untouched)
        .map((part, index) => (index % 2 === 0 ? part.replace(pattern, by) : part))
        .join('')
    const withPaths = message.replace(
      FAULTY_SETTING,
      (whole, path: string) => this.faultySetting(path) ?? whole,
    )
    const withReferences = replace(
      withPaths,
      REFERENCE,
      (whole, lead, keys, value, target) => this.reference(lead, keys, value, target) ?? whole,
    )
    return replace(withReferences, BARE, (whole, key, value) => this.bare(whole, key, value) ?? whole)
  }

  /** A message may shorten a key to its last part. If several options fit, the one whose label ends `lead` wins. */
  private find(key: string, lead = ''): KeyedOption | undefined {
    const exact = this.options.filter((option) => option.key === key)
    const fitting = exact.length > 0 ? exact : this.options.filter((option) => option.key.endsWith(`.${key}`))
    return fitting.find((option) => endsWithLabel(lead, option)) ?? fitting.at(0)
  }

  /** An option without a field or a column of its own is called by the names of its parts. */
  private namesOf(option: KeyedOption): string[] {
    const own = this.reader === 'app' ? option.label : option.headings.at(0)
    const parts = optionsIn(option.schema)
    const isPair = parts.at(0)?.key === '0'
    return own && !isPair ? [quote(own)] : parts.flatMap((part) => this.namesOf(part))
  }

  private choicesNamed(values: string, among: readonly KeyedOption[]): string | undefined {
    const choices = among.flatMap((option) => option.choices ?? [])
    const found = listed(values).map((value) => choices.find((choice) => choice.value === value))
    if (!found.every((choice) => choice !== undefined)) return undefined
    return listOf(
      found.map((choice) => quote(this.reader === 'app' ? choice.label : offeredFor(choice))),
      12,
      'or',
    )
  }

  private reference(lead: string, keys: string, value?: string, target?: string): string | undefined {
    const named = listed(keys).map((key) => this.find(key, lead))
    if (!named.every((option) => option !== undefined)) return undefined
    const names = named.flatMap((option) => this.namesOf(option))
    // The app's sentence often has the label already. A workbook may lack the column, so its heading is always given.
    const isSaid = this.reader === 'app' && names.length === 1 && endsWithLabel(lead, named[0])
    if (this.reader === 'app' && named[0].isInverted) return `${lead} (untick ${names[0]})`
    const chosen = value && (this.choicesNamed(value, named) ?? value)
    const inside = [isSaid ? '' : names.join(', '), chosen].filter(Boolean).join(': ')
    return `${lead}${inside && ` (${inside})`}${target ? ` to ${this.choicesNamed(target, named) ?? target}` : ''}`
  }

  /** Names the innermost option on the path, and the item of a list or the asset at which the path ends. */
  private faultySetting(path: string): string | undefined {
    let option: KeyedOption | undefined
    const items: string[] = []
    for (const step of path.match(STEP) ?? []) {
      const key: string = option ? `${option.key}.${step}` : step
      const inner = this.options.find((one) => one.key === key)
      if (inner) option = inner
      else if (!option) return undefined
      else items.push(/^\d+$/.test(step) ? `number ${Number(step) + 1}` : quote(step.replace(/^"|"$/g, '')))
    }
    const names = option ? this.namesOf(option) : []
    if (names.length === 0) return undefined
    return `The setting ${listOf(names, 6, 'or')}${items.length > 0 ? `, at ${items.join(' ')},` : ''}`
  }

  private bare(word: string, key?: string, value?: string): string | undefined {
    const option = this.find(key ?? word)
    if (key && value) return `${key} ${(option && this.choicesNamed(value, [option])) ?? value}`
    return option ? this.namesOf(option).at(0) : this.choicesNamed(word, this.options)
  }
}

/** Returns the strings anywhere in a value that could be mistaken for the mention of a key. */
export function namesToKeep(value: unknown): string[] {
  if (typeof value === 'string') return /\(|[a-z][A-Z]/.test(value) ? [value] : []
  if (typeof value !== 'object' || value === null) return []
  const keys = Object.keys(value).filter((key) => key.includes('('))
  return [...keys, ...Object.values(value).flatMap(namesToKeep)]
}
