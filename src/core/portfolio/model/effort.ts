export const EFFORTS = ['quick', 'standard', 'thorough'] as const
export type Effort = (typeof EFFORTS)[number]

/** The work that a search may spend, as a multiple of the standard. */
export const WORK_OF_EFFORT: Record<Effort, number> = { quick: 0.2, standard: 1, thorough: 5 }
