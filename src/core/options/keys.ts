import * as z from 'zod'
import { isDeclared, unwrapped, wordsOf, type OptionWords } from './option'

export interface KeyedOption extends OptionWords {
  /** The key is written as in a study, with dots between levels. */
  key: string
  schema: z.core.$ZodType
  /** The list of headings is empty if no column of a workbook sets the option. */
  headings: string[]
}

/** Returns the keys of an object or of the objects in a list, or the positions of a tuple, each with its schema. */
export function partsOf(schema: z.core.$ZodType): [key: string, schema: z.core.$ZodType][] {
  const inner = unwrapped(schema)
  if (inner instanceof z.ZodArray) return partsOf(inner.element)
  if (inner instanceof z.ZodTuple) return Object.entries(inner.def.items)
  return inner instanceof z.ZodObject ? Object.entries<z.core.$ZodType>(inner.shape) : []
}

/** Returns every option that an object declares, each followed by the options inside it. */
export function optionsIn(object: z.core.$ZodType): KeyedOption[] {
  return partsOf(object)
    .filter(([, schema]) => isDeclared(schema))
    .flatMap(([key, schema]) => {
      const words = wordsOf(schema)
      const inside = optionsIn(schema).map((part) => ({
        ...part,
        key: `${key}.${part.key}`,
        headings: words.headings ? [] : part.headings,
      }))
      const headings = words.headings === undefined && inside.length === 0 ? [words.label] : words.headings
      return [{ ...words, key, schema, headings: headings ?? [] }, ...inside]
    })
}

/** These keys identify one analysis, so they are never carried over to another. */
const OWN_KEYS = ['kind', 'title', 'note', 'inReport'] as const

type Carried<Settings, Target, Left> = Settings extends unknown
  ? Pick<Settings, Exclude<keyof Settings & keyof Target, Left | (typeof OWN_KEYS)[number]>>
  : never

/**
 * Returns the settings that the `target` schema takes too, except for the keys listed in `left`.
 * An option that is added to both analyses is thus carried over without being listed anywhere.
 */
export function carriedOver<Settings extends object, Target extends z.ZodObject, Left extends string = never>(
  settings: Settings,
  target: Target,
  left: readonly Left[] = [],
): Carried<Settings, Target['shape'], Left> {
  const dropped: readonly string[] = [...OWN_KEYS, ...left]
  const kept = Object.entries(settings).filter(([key]) => key in target.shape && !dropped.includes(key))
  return Object.fromEntries(kept) as Carried<Settings, Target['shape'], Left>
}
