export interface Choice<Value> {
  value: Value
  label: string
  /** A heading over the choices that share it. */
  group?: string
}

export const choicesOf = <Value>(
  values: readonly Value[],
  label: (value: Value) => string = String,
): Choice<Value>[] => values.map((value) => ({ value, label: label(value) }))
