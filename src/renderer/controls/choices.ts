export interface Choice<Value> {
  value: Value
  label: string
  /** Choices with the same group are listed together under this heading. */
  group?: string
}

export const choicesOf = <Value>(
  values: readonly Value[],
  label: (value: Value) => string = String,
): Choice<Value>[] => values.map((value) => ({ value, label: label(value) }))

/** A chosen name that is no longer known stays in its list, which would otherwise show nothing. */
export const goneChoices = (chosen: string | undefined, known: readonly string[]): Choice<string>[] =>
  chosen && !known.includes(chosen) ? [{ value: chosen, label: `${chosen} (missing)` }] : []
