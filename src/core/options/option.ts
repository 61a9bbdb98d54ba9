// An option is declared once: a zod schema, which holds its type and limits, with the words that explain it.
// The forms, the workbook's columns, the manual's tables and the package's doc comments are all made from that.
import * as z from 'zod'
import type { HelpTopic } from '../manual'

export interface OptionChoice<Value = unknown> {
  value: Value
  label: string
  /** Replaces the option's hint while this is chosen. */
  hint?: string
  /** What a workbook's cell may say besides the value and the label. Its drop-down list offers the first. */
  inCell?: string[]
}

export interface OptionWords<Value = unknown> {
  /** Its name in the app. */
  label: string
  /** What it means, in whole sentences. It leaves out the default and the limits, which are added from the schema. */
  help: string
  /** The line under its field, where that has too little room for the help. Empty if the label says enough. */
  hint?: string
  /**
   * Its heading in a workbook, then other headings that are understood. By default the label, and null for no column.
   * An object's keys each have a column, unless the object is given one here.
   */
  headings?: string[] | null
  /** What applies when it is left out, for a schema that must not fill in a default because being left out matters. */
  default?: Value
  /** The default in words, where it is no fixed value. */
  defaultInWords?: string
  /** What its empty field shows, if not the default. */
  placeholder?: string
  /** `percent` is a return, and `fraction` a share of 1 that users write as a percentage. */
  holds?: 'percent' | 'fraction' | 'date' | 'series' | 'seriesList'
  choices?: readonly OptionChoice<Value>[]
  /** Where the manual says more. */
  topic?: HelpTopic
}

type ValueOf<Schema extends z.core.$ZodType> = NonNullable<z.output<Schema>>

const declared = new WeakMap<z.core.$ZodType, OptionWords>()

/** Declares a copy of the schema, so that two options can share one schema. */
export function option<Schema extends z.ZodType>(
  schema: Schema,
  words: OptionWords<ValueOf<Schema>>,
): Schema {
  const copy = schema.clone()
  declared.set(copy, words)
  return copy
}

export const choicesFrom = <Value>(
  values: readonly Value[],
  wordsFor: (value: Value) => Omit<OptionChoice, 'value'>,
): OptionChoice<Value>[] => values.map((value) => ({ value, ...wordsFor(value) }))

/** The schema, then each one that it wraps to make it optional or to give it a default. */
function layersOf(schema: z.core.$ZodType): z.core.$ZodType[] {
  const { def } = schema._zod
  return 'innerType' in def ? [schema, ...layersOf(def.innerType as z.core.$ZodType)] : [schema]
}

export const unwrapped = (schema: z.core.$ZodType): z.core.$ZodType => layersOf(schema).at(-1) ?? schema

export const isDeclared = (schema: z.core.$ZodType): boolean =>
  layersOf(schema).some((layer) => declared.has(layer))

/** An option's words, with the default that its schema fills in, if it has one. */
export function wordsOf<Schema extends z.core.$ZodType>(schema: Schema): OptionWords<ValueOf<Schema>> {
  const layers = layersOf(schema)
  const words = layers.map((layer) => declared.get(layer)).find(Boolean)
  if (!words) throw new Error('The schema is not declared as an option')
  const filled = layers.find((layer) => layer instanceof z.ZodDefault)
  return { ...words, ...(filled && { default: filled.def.defaultValue }) } as OptionWords<ValueOf<Schema>>
}

export function defaultOf<Schema extends z.core.$ZodType>(schema: Schema): ValueOf<Schema> {
  const { default: value, label } = wordsOf(schema)
  if (value === undefined) throw new Error(`The option ${label} has no fixed default`)
  return value
}
