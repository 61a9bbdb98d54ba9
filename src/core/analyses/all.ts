// Loads every kind of analysis at once, for callers that cannot wait for `loadAnalysis`.
import { admissibility } from './admissibility'
import { describe } from './describe'
import { dominance } from './dominance'
import { efficiency } from './efficiency'
import { portfolio } from './portfolio'
import type { AnyAnalysis, Kind } from './registry'
import { simulation } from './simulation'
import { spanning } from './spanning'

const ANALYSES = { describe, dominance, efficiency, admissibility, spanning, portfolio, simulation }

export const analysisOf = (kind: Kind): AnyAnalysis => ANALYSES[kind]
