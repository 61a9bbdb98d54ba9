import type { Timeline } from '../model/calendar'
import type { Findings } from '../model/findings'
import type { Placement } from '../model/table'
import type { NumberColumn } from './columns'

/** What a table holds, judging by the layout and titles of a data library such as Kenneth French's. */
export interface LibraryRole {
  holds?: 'returns' | 'other'
  /** The file's opening lines say that it comes from such a library. */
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
  /** Some download sites name the security only in the file's name. */
  fileName?: string
  /** Set for the second and later quantities of a long table, which are listed after the main tables. */
  isFurther?: boolean
}
