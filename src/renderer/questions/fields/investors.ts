import { INVESTOR_CHOICES } from '@core/analyses/common/options'
import { isBehavioural, type Criterion } from '@core/dominance/criteria'
import type { Choice } from '../../controls/choices'

/** The choices are grouped under their technical names, for users who know those from a paper. */
export function investorChoices(
  isOffered: (criterion: Criterion) => boolean = () => true,
): Choice<Criterion>[] {
  const offered = INVESTOR_CHOICES.filter(({ value }) => isOffered(value))
  const orders = offered.map(({ value }) => value).filter((criterion) => !isBehavioural(criterion))
  const ofOrders = `Dominance of orders ${orders[0]} to ${orders.at(-1)}`
  return offered.map((choice) => ({
    ...choice,
    group: isBehavioural(choice.value) ? 'Prospect and Markowitz dominance' : ofOrders,
  }))
}
