import * as z from 'zod'
import { analysisSchema, KINDS, type AnalysisInput, type AnalysisOptions } from '@core/analyses/registry'
import { dataEntrySchema } from '@core/data/entry'
import { mixSchema, removedSchema } from '@core/data/options'
import { letterheadSchema } from '@core/document/options'
import { settings } from '@core/schema'

const ofKnownKind = z.looseObject({ kind: z.enum(KINDS) })

/** What an analysis may name besides series and built portfolios, and what it may still name in vain. */
export const definitionsShape = {
  mixes: z.array(mixSchema).optional(),
  removed: z.array(removedSchema).optional(),
}
export type Definitions = z.output<z.ZodObject<typeof definitionsShape>>

/**
 * The work is a study as it stands in the app.
 * Its analyses are checked only loosely, because one with a faulty setting must not keep the rest from being saved.
 */
export const workSchema = settings({
  version: z.literal(1).optional(),
  data: z.array(dataEntrySchema),
  ...definitionsShape,
  analyses: z.array(
    z.custom<AnalysisInput>(
      (value) => ofKnownKind.safeParse(value).success,
      'must be an analysis of a known kind.',
    ),
  ),
  report: letterheadSchema.optional(),
})
export type Work = z.output<typeof workSchema>

/** Returns the analysis with its defaults filled in, or undefined if a setting is faulty. */
export const resolved = (analysis: AnalysisInput): AnalysisOptions | undefined =>
  analysisSchema.safeParse(analysis).data
