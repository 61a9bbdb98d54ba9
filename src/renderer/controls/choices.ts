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
