import * as z from 'zod'
import { admissibilitySchema } from './admissibility/options'
import type { Analysis } from './analysis'
import { describeSchema } from './describe/options'
import { dominanceSchema } from './dominance/options'
import { efficiencySchema } from './efficiency/options'
import { portfolioSchema } from './portfolio/options'
import { simulationSchema } from './simulation/options'
import { spanningSchema } from './spanning/options'

/** Each kind's code loads on demand, because a short run would spend most of its time loading the others. */
const ANALYSES = {
  describe: { schema: describeSchema, load: async () => (await import('./describe')).describe },
  dominance: { schema: dominanceSchema, load: async () => (await import('./dominance')).dominance },
  efficiency: { schema: efficiencySchema, load: async () => (await import('./efficiency')).efficiency },
  admissibility: {
    schema: admissibilitySchema,
    load: async () => (await import('./admissibility')).admissibility,
  },
  spanning: { schema: spanningSchema, load: async () => (await import('./spanning')).spanning },
  portfolio: { schema: portfolioSchema, load: async () => (await import('./portfolio')).portfolio },
  simulation: { schema: simulationSchema, load: async () => (await import('./simulation')).simulation },
}

export type Kind = keyof typeof ANALYSES
export const KINDS = Object.keys(ANALYSES) as Kind[]
type Registered = Awaited<ReturnType<(typeof ANALYSES)[Kind]['load']>>

const schemas = Object.values(ANALYSES).map(({ schema }) => schema)

export const analysisSchema = z.discriminatedUnion('kind', [schemas[0], ...schemas.slice(1)])
export type AnalysisInput = z.input<typeof analysisSchema>
export type AnalysisOptions = z.output<typeof analysisSchema>
export type AnalysisResult = Awaited<ReturnType<Registered['compute']>>
export type OptionsOf<Named extends Kind> = Extract<AnalysisInput, { kind: Named }>
export type ResultOf<Named extends Kind> = Extract<AnalysisResult, { kind: Named }>
export type AnyAnalysis = Analysis<AnalysisOptions, AnalysisResult>

/** Returns the schema of the options of one kind of analysis. */
export const schemaOf = (kind: Kind): z.ZodObject => ANALYSES[kind].schema

export const loadAnalysis = (kind: Kind): Promise<AnyAnalysis> => ANALYSES[kind].load()
