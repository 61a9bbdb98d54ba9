// Tells apart analyses that would have the same title, by the settings in which they differ.
import type * as z from 'zod'
import { optionsIn, type KeyedOption } from '../options/keys'
import { formatPercent, listOf, numbered } from '../text'
import { admissibilitySchema } from './admissibility/options'
import { labelShape } from './common/options'
import { describeSchema } from './describe/options'
import { dominanceSchema } from './dominance/options'
import { efficiencySchema } from './efficiency/options'
import { portfolioSchema } from './portfolio/options'
import type { Kind } from './registry'
import { simulationSchema } from './simulation/options'
import { spanningSchema } from './spanning/options'

/** The registry has these too, but the app's page must not load it, since it brings the solvers. */
const SCHEMAS: Record<Kind, z.ZodObject> = {
  admissibility: admissibilitySchema,
  describe: describeSchema,
  dominance: dominanceSchema,
  efficiency: efficiencySchema,
  portfolio: portfolioSchema,
  simulation: simulationSchema,
  spanning: spanningSchema,
}

const MOST_DIFFERENCES = 3
const MOST_NAMES = 2

export interface Titled {
  title: string
  options?: { kind: Kind }
}

/** Returns the titles, each made distinct if it needs to be. Analyses that no words tell apart are numbered. */
export function distinctTitles(analyses: readonly Titled[]): string[] {
  return numbered(
    analyses.map((own) => {
      const namesakes = analyses.filter((other) => other !== own && other.title === own.title)
      const words = differences(
        own.options,
        namesakes.flatMap(({ options }) => options ?? []),
      )
      return words.length > 0 ? `${own.title} (${words.join('; ')})` : own.title
    }),
  )
}

/** Names a setting only if it sets the analysis apart from one that the settings before it did not. */
function differences(own: Titled['options'], others: readonly object[]): string[] {
  if (!own || others.length === 0) return []
  const words: string[] = []
  let alike = others
  for (const option of optionsIn(SCHEMAS[own.kind])) {
    if (option.key in labelShape) continue
    const value = valueOf(own, option)
    const unlike = alike.filter((other) => JSON.stringify(valueOf(other, option)) !== JSON.stringify(value))
    if (unlike.length === 0) continue
    const phrase = phraseFor(option, value, valueOf(unlike[0], option))
    if (phrase === undefined) continue
    words.push(phrase)
    alike = alike.filter((other) => !unlike.includes(other))
  }
  return words.slice(0, MOST_DIFFERENCES)
}

function valueOf(options: object, { key, default: usual }: KeyedOption): unknown {
  const step = (within: unknown, part: string): unknown =>
    (within as Record<string, unknown> | undefined)?.[part]
  return key.split('.').reduce(step, options) ?? usual
}

const nameOf = (item: unknown): string =>
  typeof item === 'object' && item !== null && 'name' in item ? String(item.name) : String(item)

/** Undefined for a setting that is left out, or that has no short wording. */
function phraseFor(option: KeyedOption, value: unknown, other: unknown): string | undefined {
  const { label, headings, choices, holds, isInverted } = option
  const name = (headings.at(0) ?? label).replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase())
  const choice = choices?.find((one) => one.value === value)
  if (choice) return `${name}: ${choice.label}`
  if (value === true) return name
  if (value === false) return isInverted ? label.toLowerCase() : `no ${name}`
  if (holds === 'seriesList' && Array.isArray(value)) return seriesPhrase(value, other)
  const items = [value].flat()
  if (items.every((item) => typeof item === 'number')) {
    const numbers = items.map((item) => numberIn(option, item))
    return `${name} ${listOf(numbers, MOST_DIFFERENCES)}`
  }
  return value && (holds === 'series' || typeof value === 'string') ? `${name} ${nameOf(value)}` : undefined
}

function numberIn({ holds }: KeyedOption, value: number): string {
  if (holds === 'fraction') return formatPercent(value)
  return holds === 'percent' ? formatPercent(value / 100) : String(value)
}

function seriesPhrase(own: readonly unknown[], other: unknown): string | undefined {
  const [mine, theirs] = [own, Array.isArray(other) ? other : []].map((list) => list.map(nameOf))
  const [more, fewer] = [
    mine.filter((one) => !theirs.includes(one)),
    theirs.filter((one) => !mine.includes(one)),
  ]
  if (more.length > 0) return `with ${listOf(more, MOST_NAMES)}`
  return fewer.length > 0 ? `without ${listOf(fewer, MOST_NAMES)}` : undefined
}
