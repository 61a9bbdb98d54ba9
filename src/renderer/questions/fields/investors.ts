import { CRITERION_WORDS, isBehavioural, type Criterion } from '@core/dominance/criteria'
import type { Choice } from '../../controls/choices'

/** The groups carry the technical names, for those who come from a paper. */
export const investorChoices = (criteria: readonly Criterion[]): Choice<Criterion>[] =>
  criteria.map((value) => ({
    value,
    label: CRITERION_WORDS[value].label,
    group: isBehavioural(value) ? 'Prospect and Markowitz dominance' : `Dominance of ${ordersIn(criteria)}`,
  }))

function ordersIn(criteria: readonly Criterion[]): string {
  const orders = criteria.filter((criterion) => !isBehavioural(criterion))
  return `orders ${orders[0]} to ${orders.at(-1)}`
}

export const investorHelp = (criterion: Criterion): string =>
  `${CRITERION_WORDS[criterion].help} (${CRITERION_WORDS[criterion].technical}).`
