import type { AnalysisInput, Kind } from '@core/analyses/registry'

export type OptionsOf<Named extends Kind> = Extract<AnalysisInput, { kind: Named }>
