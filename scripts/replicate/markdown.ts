import type { Rate } from '@core/analyses/simulation/result'
import { CRITERION_WORDS, type Criterion } from '@core/dominance/criteria'

export const percent = (share: number): string => (100 * share).toFixed(1)

export const withError = ({ rate, standardError }: Rate): string =>
  `${percent(rate)} ± ${percent(standardError)}`

export const nameOf = (criterion: Criterion): string =>
  typeof criterion === 'number' ? `order ${criterion}` : CRITERION_WORDS[criterion].technical.split(' ')[0]
