/** The series whose dependence over time decides the block size. */
export interface Contrasts {
  columns: Float64Array[]
  /**
   * The pairs of columns whose differences are under test. Null for independent samples, where each column is used
   * alone.
   */
  pairs: [number, number][] | null
}
