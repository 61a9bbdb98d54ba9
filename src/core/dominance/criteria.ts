export const CRITERIA = [1, 2, 3, 4, 5, 6, 'prospect', 'markowitz'] as const
export type Criterion = (typeof CRITERIA)[number]

/** Tells whether a criterion treats losses and gains differently. */
export const isBehavioural = (criterion: Criterion): criterion is 'prospect' | 'markowitz' =>
  typeof criterion === 'string'

/** The return at which losses end and gains begin, unless the user sets another. */
export const USUAL_REFERENCE_POINT = 0

/** Both behavioural criteria are read off the curve of order 2. */
export const orderOf = (criterion: Criterion): number => (isBehavioural(criterion) ? 2 : criterion)

interface CriterionWords {
  /** `investor` is worded to follow "every", and `investors` to follow "some". */
  investor: string
  investors: string
  /** The name of this class of investors in a drop-down list. */
  label: string
  technical: string
  /** One line on what these investors want. */
  help: string
  /** What the criterion's curve shows at a return. */
  curve: string
}

export const CRITERION_WORDS: Record<Criterion, CriterionWords> = {
  1: {
    investor: 'investor who prefers more to less',
    investors: 'investors who want more rather than less',
    label: 'All who prefer more to less',
    technical: 'first order',
    help: 'Any attitude to risk',
    curve: 'Share of periods at or below the return',
  },
  2: {
    investor: 'risk-averse investor',
    investors: 'risk-averse investors',
    label: 'All who are risk-averse',
    technical: 'second order',
    help: 'They dislike a wider spread',
    curve: 'Mean shortfall below the return',
  },
  3: {
    investor: 'risk-averse, prudent investor',
    investors: 'risk-averse, prudent investors',
    label: 'All who are also prudent',
    technical: 'third order',
    help: 'They mind risk more on the downside',
    curve: 'Mean squared shortfall, over 2',
  },
  4: {
    investor: 'prudent, temperate investor',
    investors: 'prudent, temperate investors',
    label: 'All who are also temperate',
    technical: 'fourth order',
    help: 'They also dislike fat tails',
    curve: 'Mean cubed shortfall, over 6',
  },
  5: {
    investor: 'investor of the fifth-order class',
    investors: 'investors of the fifth-order class',
    label: 'The fifth-order class',
    technical: 'fifth order',
    help: 'The worst losses weigh still more',
    curve: 'Mean shortfall to the power 4, over 24',
  },
  6: {
    investor: 'investor of the sixth-order class',
    investors: 'investors of the sixth-order class',
    label: 'The sixth-order class',
    technical: 'sixth order',
    help: 'The worst losses weigh most',
    curve: 'Mean shortfall to the power 5, over 120',
  },
  prospect: {
    investor: 'investor who seeks risk in losses and avoids it in gains',
    investors: 'investors who seek risk in losses and avoid it in gains',
    label: 'Risk-seeking in losses only',
    technical: 'prospect dominance',
    help: 'They gamble to recover a loss',
    curve: 'Shortfall between return and reference point',
  },
  markowitz: {
    investor: 'investor who avoids risk in losses and seeks it in gains',
    investors: 'investors who avoid risk in losses and seek it in gains',
    label: 'Risk-seeking in gains only',
    technical: 'Markowitz dominance',
    help: 'They insure losses and like long shots',
    curve: 'Shortfall in losses; minus the upside in gains',
  },
}
