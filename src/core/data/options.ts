import * as z from 'zod'
import { parseRange } from '../import/model/address'
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODINGS,
  REPEAT_CHOICES,
  TARGET_FREQUENCIES,
  UNITS,
  YEAR_LABELS,
  type ReadSettings,
} from '../import/model/table'
import { settings } from '../schema'
import { correctionSchema } from './corrections/schema'
import { parseBound } from './period'

const name = z.string().min(1)
const unit = z.string().pipe(z.enum(UNITS))

export const sha256Schema = z
  .string()
  .regex(/^[\da-f]{64}$/, 'must be a SHA-256 hash, in 64 small letters and digits.')

const RANGE_FORM = 'must be a range of cells, such as B5:H200, or B5:H for all rows from 5.'

const readShape = {
  sheet: z.string().optional(),
  range: z
    .string()
    .refine((text) => parseRange(text) !== null, RANGE_FORM)
    .optional(),
  headerRow: z.int().min(0).optional(),
  dateColumn: name.optional(),
  idColumn: name.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  yearLabel: z.enum(YEAR_LABELS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  repeatedDates: z.enum(REPEAT_CHOICES).optional(),
}

const readSchema = z.object(readShape)

/** Those of an entry's settings that change how its file is parsed, in one order. */
export const readSettingsOf = (entry: DataEntry): ReadSettings => readSchema.parse(entry)

export const dataEntrySchema = settings({
  file: name,
  /** Pins the file's content. */
  sha256: sha256Schema.optional(),
  table: z.union([z.int().min(0), z.string()], "must be a table's index or its title.").optional(),
  columns: z.record(z.string(), name).optional(),
  values: z
    .union([unit, z.record(z.string(), unit)], 'must be a unit, or a unit for each column.')
    .optional(),
  ...readShape,
  frequency: z.enum(TARGET_FREQUENCIES).optional(),
  /** Which columns have the risk-free rate taken off already. */
  excess: z
    .union(
      [z.boolean(), z.record(z.string(), z.boolean())],
      'must be true or false, or that for each column.',
    )
    .optional(),
  corrections: z.array(correctionSchema).optional(),
})
export type DataEntry = z.output<typeof dataEntrySchema>

const mixSchema = settings({
  name,
  weights: z.record(z.string(), z.number()),
  /** The rows that a built portfolio was fitted to. */
  fitted: settings({ from: z.string(), to: z.string() }).optional(),
})
export type Mix = z.output<typeof mixSchema>

export const seriesSchema = z.union(
  [name, mixSchema],
  'must be the name of a series, or a mix with "name" and "weights".',
)
export type SeriesChoice = z.output<typeof seriesSchema>

export const seriesListSchema = z.union(
  [z.array(seriesSchema), settings({ source: z.int().min(0) })],
  'must be a list of series, or { "source": 0 } for all the series of the first file.',
)
export type SeriesList = z.output<typeof seriesListSchema>

const BOUND_FORM = 'must be a year, a month or a day, such as 1963, 1963-07 or 1963-07-31.'
const bound = z
  .union([z.string(), z.int()], BOUND_FORM)
  .transform(String)
  .refine((text) => parseBound(text) !== null, BOUND_FORM)

/** The keys with which every analysis chooses its rows. */
export const sampleShape = {
  from: bound.optional(),
  to: bound.optional(),
  riskFree: name.optional(),
  missing: z.enum(['dropRows', 'dropSeries']).default('dropRows'),
}
export type SampleOptions = z.output<z.ZodObject<typeof sampleShape>> & {
  /** A rolling window: positions among the rows that the other keys leave. */
  span?: [start: number, end: number]
}

export const distressShape = {
  threshold: z.union(
    [z.number(), z.array(z.number()).min(1).max(50)],
    'must be a number, or a list of numbers.',
  ),
  assets: seriesListSchema.optional(),
}
export type DistressOptions = z.output<z.ZodObject<typeof distressShape>>
