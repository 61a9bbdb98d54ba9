import * as z from 'zod'
import { dataEntrySchema } from '../data/entry'
import { mixSchema } from '../data/options'
import { letterheadSchema } from '../document/options'
import { InputError, prefixed } from '../errors'
import { decodeText } from '../import/files/decodeText'
import { parseSettings, settings } from '../schema'
import { analysisSchema } from './registry'

export const studySchema = settings({
  version: z
    .literal(1, 'must be 1. A study of a later version needs a later Dominance Workbench.')
    .default(1),
  data: z.array(dataEntrySchema).default([]),
  mixes: z.array(mixSchema).optional(),
  analyses: z.array(analysisSchema).min(1),
  report: letterheadSchema.optional(),
}).refine(({ data, analyses }) => data.length > 0 || analyses.every(({ kind }) => kind === 'simulation'), {
  path: ['data'],
  error: 'must list at least 1 file. Only a simulation runs without data.',
})
export type Study = z.output<typeof studySchema>

export function parseStudy(name: string, bytes: Uint8Array): Study {
  try {
    return parseSettings(studySchema, JSON.parse(decodeText(bytes).text), 'The study')
  } catch (error) {
    if (error instanceof SyntaxError) {
      throw new InputError(
        `${name} is not valid JSON (${error.message}). Check its commas, quotation marks and brackets.`,
      )
    }
    throw prefixed(`${name}:`, error)
  }
}
