import * as z from 'zod'

/** The user's own words on an analysis. They change no result. */
export const labelShape = { title: z.string().optional(), note: z.string().optional() }
