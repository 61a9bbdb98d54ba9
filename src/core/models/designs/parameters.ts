// The numbers that change a simulation's design. Each design says which it takes, and gives their defaults.
import * as z from 'zod'
import { option } from '../../options/option'

const share = z.number().min(0).max(1)
const mean = z.number().min(-10).max(10)
const deviation = z.number().min(0.01).max(10)
const degrees = z.number().gt(2).max(1000)
const degreesOrNone = z
  .number()
  .refine(
    (value) => value === 0 || degrees.safeParse(value).success,
    'must be 0, or above 2 and at most 1000.',
  )

const ofOnePeriod = (schema: z.ZodNumber, label: string) =>
  option(schema, {
    label: `${label} (%)`,
    help: `${label} for one period, in percent.`,
    hint: 'For one period.',
  })

export const parametersShape = {
  shift: option(z.number().min(0).max(100), {
    label: 'Shift (%)',
    help: 'A earns this much less, in percent.',
    hint: 'A earns this much less.',
  }),
  localShift: option(z.number().min(0).max(100), { label: 'Local shift c', help: 'A earns c/√T less.' }),
  correlation: option(z.number().min(-0.99).max(0.99), {
    label: 'Correlation',
    help: 'The correlation of the series’ shocks.',
    hint: 'Of their shocks.',
  }),
  degrees: option(degrees, {
    label: 'Degrees of freedom',
    help: 'The degrees of freedom of Student’s t. Fewer give fatter tails.',
    hint: 'Fewer give fatter tails.',
  }),
  degreesOfA: option(degreesOrNone, {
    label: 'Fat tails in A',
    help: 'The degrees of freedom of A alone, or 0 for normal shocks.',
    hint: 'Degrees; 0 for none.',
  }),
  reaction: option(share, {
    label: 'GARCH alpha',
    help: 'GARCH’s alpha: the reaction of volatility to a shock.',
    hint: 'Reaction to a shock.',
  }),
  memory: option(share, {
    label: 'GARCH beta',
    help: 'GARCH’s beta: the memory of volatility.',
    hint: 'Memory of volatility.',
  }),
  autocorrelation: option(z.number().min(-0.95).max(0.95), {
    label: 'Autocorrelation',
    help: 'The correlation of a row with the row before.',
    hint: 'With the row before.',
  }),
  meanOfA: ofOnePeriod(mean, 'Mean of A'),
  deviationOfA: ofOnePeriod(deviation, 'Deviation of A'),
  meanOfB: ofOnePeriod(mean, 'Mean of B'),
  deviationOfB: ofOnePeriod(deviation, 'Deviation of B'),
  count: option(z.int().min(2).max(20), {
    label: 'Series',
    help: 'The number of series.',
    hint: 'How many there are.',
  }),
  firstWeight: option(share, {
    label: 'Weight of Asset 1',
    help: 'The weight of Asset 1 in the portfolio under test.',
    hint: 'In the portfolio, from 0 to 1.',
  }),
  candidates: option(z.int().min(1).max(25), {
    label: 'Candidates',
    help: 'The number of assets that might be added.',
    hint: 'How many might be added.',
  }),
  extraReturn: option(z.number().min(0).max(10), {
    label: 'Extra return (%)',
    help: 'The first candidate earns this much more in one period, in percent.',
    hint: 'Of the first candidate.',
  }),
  trackingError: ofOnePeriod(deviation, 'Tracking error'),
  shareOfStocks: option(share, {
    label: 'Share of stocks',
    help: 'The weight of stocks in the mix that each candidate follows.',
    hint: 'In a candidate, from 0 to 1.',
  }),
}
export type Parameter = keyof typeof parametersShape
export type Parameters = Partial<Record<Parameter, number>>
