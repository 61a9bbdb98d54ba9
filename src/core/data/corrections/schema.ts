// What the user has told the importer to mend. A data entry stores it, so the file itself stays as it came.
import * as z from 'zod'
import { settings } from '../../schema'
import { parseBound } from '../period'

export const ROW_NUMBER = /^row (\d+)$/
const column = z.string().min(1)
const date = z
  .string()
  .refine(
    (text) => parseBound(text) !== null || ROW_NUMBER.test(text),
    'must be a date such as 2024-01-31 or 2024-01, or "row 5" in a table without dates.',
  )

export const correctionSchema = z.discriminatedUnion('action', [
  /** `ratio` is the new shares for each old one, and `date` the first on which they trade. */
  settings({ action: z.literal('split'), column, date, ratio: z.number().positive() }),
  settings({ action: z.literal('missing'), column, from: date, to: date }),
  settings({ action: z.literal('positiveOnly'), column }),
  settings({ action: z.literal('replace'), column, by: column }),
  settings({ action: z.literal('leaveOut'), date }),
  settings({ action: z.literal('startAt'), date }),
  /** Changes nothing, and ends the warning. One about the whole table has no column. */
  settings({ action: z.literal('confirm'), column: column.optional(), date }),
])
export type Correction = z.output<typeof correctionSchema>
