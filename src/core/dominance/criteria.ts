export const CRITERIA = [1, 2] as const
export type Criterion = (typeof CRITERIA)[number]

interface CriterionWords {
  /** Follows "every" or "some". */
  investor: string
  /** The class as a choice in a list. */
  label: string
  technical: string
  /** What the criterion's curve shows at a return. */
  curve: string
}

export const CRITERION_WORDS: Record<Criterion, CriterionWords> = {
  1: {
    investor: 'investor who prefers more to less',
    label: 'All who prefer more to less',
    technical: 'first order',
    curve: 'Share of periods at or below the return',
  },
  2: {
    investor: 'risk-averse investor',
    label: 'All who are risk-averse',
    technical: 'second order',
    curve: 'Mean shortfall below the return',
  },
}
