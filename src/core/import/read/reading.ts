import type { Timeline } from '../model/calendar'
import type { Findings } from '../model/findings'
import type { Placement } from '../model/table'
import type { NumberColumn } from './columns'

/** What a library's layout says of a table. */
export interface LibraryRole {
  holds?: 'returns' | 'other'
  /** Its opening lines say that the file is the library's. */
  isDeclared: boolean
}

/** A table whose dates and numbers are read, but not yet their units. */
export interface Reading extends Timeline {
  /** Without the sheet's name. */
  title: string
  placement: Placement
  /** Its first and last row of data in the grid. */
  rowSpan: [first: number, last: number]
  columns: NumberColumn[]
  findings: Findings
  /** The words in each row above the data, from the top. */
  captions: string[][]
  /** The heading of the one quantity that all the columns hold, in a table made from a long one. */
  quantity?: string
  library?: LibraryRole
  /** Some sites name the security nowhere else. */
  fileName?: string
  /** Another reading of cells that a table before it covers too. */
  isFurther?: boolean
}
