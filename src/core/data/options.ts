// The keys with which an analysis names its series and chooses its rows.
import * as z from 'zod'
import { option } from '../options/option'
import { byName, settings } from '../schema'
import { parseBound } from './period'

const name = z.string().min(1)

export const mixSchema = settings({
  name,
  weights: byName(z.number()),
  /** The rows that a built portfolio was fitted to. */
  fitted: settings({ from: z.string(), to: z.string() }).optional(),
})
export type Mix = z.output<typeof mixSchema>

/** A series or a named mix that was taken out of a project while something used it. Only a series has a file. */
export const removedSchema = settings({ name, file: name.optional() })
export type Removed = z.output<typeof removedSchema>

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

export const assetsOption = option(seriesListSchema, {
  label: 'Assets that may be mixed',
  headings: ['Assets'],
  help: 'The series that a mix may hold.',
  holds: 'seriesList',
})

/** The keys with which every analysis chooses its rows. */
export const sampleShape = {
  from: option(bound.optional(), {
    label: 'From',
    headings: ['From', 'Start'],
    help: 'The first year, month or day to use, such as 1963-07.',
    hint: '',
    holds: 'date',
    defaultInWords: 'the first row',
    placeholder: 'Start, or 1990-07',
  }),
  to: option(bound.optional(), {
    label: 'To',
    headings: ['To', 'End'],
    help: 'The last year, month or day to use, which is included.',
    hint: '',
    holds: 'date',
    defaultInWords: 'the last row',
    placeholder: 'End, or 2020',
  }),
  riskFree: option(name.optional(), {
    label: 'Risk-free rate',
    headings: ['Risk-free', 'Risk-free rate'],
    help: 'The name of a series to subtract from the others.',
    hint: 'Is subtracted.',
  }),
  missing: option(z.enum(['dropRows', 'dropSeries']).default('dropRows'), {
    label: 'Missing values',
    headings: ['Missing'],
    help: 'What to leave out where a series has no value for a date: that row, or that whole series.',
    hint: '',
    choices: [
      { value: 'dropRows', label: 'Drop the row', inCell: ['Drop rows'] },
      { value: 'dropSeries', label: 'Drop the series', inCell: ['Drop series'] },
    ],
  }),
}
export type SampleOptions = z.output<z.ZodObject<typeof sampleShape>> & {
  /** A rolling window: positions among the rows that the other keys leave. */
  span?: [start: number, end: number]
}

export const DISTRESS_WORDS = {
  label: 'Only when markets fall together',
  help: 'Uses only the periods of distress, in which every asset returns the threshold or less.',
  hint: 'Periods in which each asset returns u or less.',
  topic: 'results#when-markets-fall-together',
} as const

export const distressShape = {
  threshold: option(
    z.union([z.number(), z.array(z.number()).min(1).max(50)], 'must be a number, or a list of numbers.'),
    {
      label: 'Threshold u',
      headings: ['Distress threshold', 'Threshold', 'Distress'],
      help: 'Uses only the periods in which every asset returns this or less. Of a list of thresholds the first decides, and the others are shown beside it.',
      hint: '',
      holds: 'percent',
    },
  ),
  assets: option(seriesListSchema.optional(), {
    label: 'Assets that mark distress',
    headings: ['Distress assets'],
    help: 'The series that must all be at or below the threshold.',
    hint: 'By default, those that the series are made of.',
    holds: 'seriesList',
    defaultInWords: 'those that the series are made of',
  }),
}
export type DistressOptions = z.output<z.ZodObject<typeof distressShape>>
