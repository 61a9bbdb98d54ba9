// An option is declared once: a zod schema, which holds its type and limits, with the words that explain it.
// The forms, the workbook's columns, the manual's tables and the package's doc comments are all made from that.
import * as z from 'zod'
import type { HelpTopic } from '../manual'

export interface OptionChoice<Value = unknown> {
  value: Value
  label: string
  /** This hint replaces the option's own while the choice is selected. */
  hint?: string
  /** Words that a workbook's cell may hold besides the value and the label. The drop-down list offers the first. */
  inCell?: string[]
}

export interface OptionWords<Value = unknown> {
  /** The option's name in the app. */
  label: string
  /** Says what the option means, in whole sentences. The default and the limits are added from the schema. */
  help: string
  /** A shorter line to show under the option's field in place of the help. It is empty if the label says enough. */
  hint?: string
  /**
   * The option's heading in a workbook comes first, then other accepted headings.
   * The default is the label, and null means no column.
   * Each key of an object has its own column, unless the object is given one here.
   */
  headings?: string[] | null
  /**
   * The value that applies when the option is left out.
   * Give it here, and not in the schema, if the code must know whether the user set the option.
   */
  default?: Value
  /** Describes a default that is not a fixed value. */
  defaultInWords?: string
  /** The text that the option's empty field shows in place of the default. */
  placeholder?: string
  /** `percent` is a return in percent, and `fraction` is a share of 1 that users write as a percentage. */
  holds?: 'percent' | 'fraction' | 'date' | 'series' | 'seriesList'
  /** Its tick box in the app is ticked when the option is off, and its label says so. */
  isInverted?: boolean
  choices?: readonly OptionChoice<Value>[]
  /** The place in the manual that says more about the option. */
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

/** Returns the schema, then each schema that it wraps, as `.optional()` and `.default()` do. */
function layersOf(schema: z.core.$ZodType): z.core.$ZodType[] {
  const { def } = schema._zod
  return 'innerType' in def ? [schema, ...layersOf(def.innerType as z.core.$ZodType)] : [schema]
}

export const unwrapped = (schema: z.core.$ZodType): z.core.$ZodType => layersOf(schema).at(-1) ?? schema

export const isDeclared = (schema: z.core.$ZodType): boolean =>
  layersOf(schema).some((layer) => declared.has(layer))

/** Returns an option's words, with the default that its schema fills in, if there is one. */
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
