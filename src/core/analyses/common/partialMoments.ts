import type { NumberFormat } from '../../document/model'

/** By degree. */
export const PARTIAL_MOMENT_LABELS = ['Chance of a shortfall', 'Mean shortfall', 'Mean squared shortfall']

/** The moment of degree 0 is a probability, and is shown as a share. Leave `degree` out for a variance. */
export const riskFormatOf = (degree?: number): NumberFormat => (degree === 0 ? 'share' : 'statistic')
