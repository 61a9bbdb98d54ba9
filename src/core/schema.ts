import * as z from 'zod'
import { InputError } from './errors'
import { listOf, quote, suggestNearest } from './text'

type Issue = z.core.$ZodIssue

const TYPE_WORDS: Partial<Record<string, string>> = {
  string: 'text in quotation marks',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in square brackets',
  tuple: 'a list in square brackets',
  object: 'an object in curly brackets',
  map: 'an object in curly brackets',
}

/** Makes an object schema that refuses an unknown key and suggests the nearest known one. */
export function settings<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has the unknown key ${quote(issue.keys[0])}. ${suggestNearest(issue.keys[0], Object.keys(shape))}`
        : undefined,
  })
}

/** Makes the schema of an object whose keys are the user's names. `z.record` would drop `__proto__` without a word. */
export function byName<Value extends z.ZodType>(value: Value) {
  const asMap = (given: unknown): unknown =>
    z.core.util.isPlainObject(given) ? new Map(Object.entries(given)) : given
  return z
    .preprocess(asMap, z.map(z.string(), value))
    .transform((map) => Object.fromEntries(map)) as z.ZodType<
    Record<string, z.output<Value>>,
    Record<string, z.input<Value>>
  >
}

/** Parses what a user wrote. The error names the first faulty setting and what it must be. */
export function parseSettings<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  subject: string,
): z.output<Schema> {
  const checked = checkSettings(schema, input)
  if ('value' in checked) return checked.value
  const { path, message } = checked.issue
  throw new InputError(`${path.length > 0 ? `The setting ${z.core.toDotPath(path)}` : subject} ${message}`)
}

/** Like `parseSettings`, but returns the issue, so that the caller can say where the setting was written. */
export function checkSettings<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value: z.output<Schema> } | { issue: Issue } {
  const parsed = schema.safeParse(input, { error: describeIssue })
  return parsed.success ? { value: parsed.data } : { issue: mostTelling(parsed.error.issues) }
}

/**
 * Picks the issue to report. An unknown key comes first, because a misspelt key also leaves the right one missing.
 * For a union, the issue comes from the branch whose type fits the input.
 */
function mostTelling(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]
  if (issue.code !== 'invalid_union') return issue
  const isOtherType = ({ code, path }: Issue): boolean => code === 'invalid_type' && path.length === 0
  const meant = issue.errors.find((branch) => !branch.some(isOtherType))
  if (!meant) return issue
  const inner = mostTelling(meant)
  return { ...inner, path: [...issue.path, ...inner.path] }
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const oneOf = (values: readonly unknown[]): string =>
    `must be ${listOf(
      values.map((value) => JSON.stringify(value)),
      12,
      'or',
    )}.`
  if (issue.input === undefined) return 'is missing. Add it.'
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_WORDS[issue.expected] ?? issue.expected}.`
    case 'invalid_value':
      return oneOf(issue.values)
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : 'has the wrong form.'
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty.'
      if (issue.origin === 'array') return `must list at least ${issue.minimum}.`
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`
    case 'too_big':
      if (issue.origin === 'array') return `must list at most ${issue.maximum}.`
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}.`
    default:
      return undefined
  }
}
