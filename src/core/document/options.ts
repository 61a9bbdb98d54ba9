import * as z from 'zod'
import { option } from '../options/option'
import { settings } from '../schema'

/** The longest that a logo may be as text. The picture itself is three quarters of that. */
export const LONGEST_LOGO = 1_400_000

export const usualTitle = (isBrief: boolean): string =>
  isBrief ? 'Investment briefing' : 'Stochastic dominance report'

export const today = (): string => new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })

const line = z.string().optional()

/** What stands at the head of a report. */
export const letterheadSchema = settings({
  title: option(line, {
    label: 'Report title',
    headings: null,
    help: 'The title at the head of the first page.',
    hint: '',
    defaultInWords: `“${usualTitle(true)}”, or “${usualTitle(false)}” for the full report`,
  }),
  author: option(line, { label: 'Author', headings: null, help: 'Who prepared the report.', hint: '' }),
  date: option(line, {
    label: 'Date',
    headings: null,
    help: 'The date to print, in any words.',
    hint: '',
    defaultInWords: 'the day of the export',
  }),
  logo: option(z.string().max(LONGEST_LOGO).optional(), {
    label: 'Logo',
    headings: null,
    help: 'A PNG or JPEG picture of at most 1 MB, as a path relative to the study. A project holds the picture itself, as a data URL.',
    hint: '',
  }),
})
export type Letterhead = z.output<typeof letterheadSchema>
