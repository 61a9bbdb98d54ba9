/** The series whose dependence over time decides the block size. */
export interface Contrasts {
  columns: Float64Array[]
  /** The columns whose differences are under test. Null for independent samples, of which each counts alone. */
  pairs: [number, number][] | null
}
