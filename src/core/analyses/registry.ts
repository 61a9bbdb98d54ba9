import * as z from 'zod'
import { admissibility } from './admissibility'
import type { Analysis } from './analysis'
import { describe } from './describe'
import { dominance } from './dominance'
import { efficiency } from './efficiency'
import { PERFORMANCE_TASKS } from './performance/tasks'
import { portfolio } from './portfolio'
import { simulation } from './simulation'
import { spanning } from './spanning'

const ANALYSES = { describe, dominance, efficiency, admissibility, spanning, portfolio, simulation }

export type Kind = keyof typeof ANALYSES
export const KINDS = Object.keys(ANALYSES) as Kind[]
type Registered = (typeof ANALYSES)[Kind]

const schemas = Object.values(ANALYSES).map(({ schema }) => schema)

export const analysisSchema = z.discriminatedUnion('kind', [schemas[0], ...schemas.slice(1)])
export type AnalysisInput = z.input<typeof analysisSchema>
export type AnalysisOptions = z.output<typeof analysisSchema>
export type AnalysisResult = Awaited<ReturnType<Registered['compute']>>
export type OptionsOf<Named extends Kind> = Extract<AnalysisInput, { kind: Named }>
export type ResultOf<Named extends Kind> = Extract<AnalysisResult, { kind: Named }>

export const ANALYSIS_TASKS = [...Object.values(ANALYSES), { tasks: PERFORMANCE_TASKS }].flatMap(
  ({ tasks }): Analysis<never, never>['tasks'] => tasks,
)

/** Returns the schema of the options of one kind of analysis. */
export const schemaOf = (kind: Kind): z.ZodObject => ANALYSES[kind].schema

export const analysisOf = (kind: Kind): Analysis<AnalysisOptions, AnalysisResult> => ANALYSES[kind]
