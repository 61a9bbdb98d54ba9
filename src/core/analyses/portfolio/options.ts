import * as z from 'zod'
import { assetsOption, DISTRESS_WORDS, distressShape, sampleShape, seriesSchema } from '../../data/options'
import { DEGREES } from '../../dominance/partialMoments'
import { option } from '../../options/option'
import { effortOption, feasibleShape } from '../../portfolio/model/options'
import { settings } from '../../schema'
import { labelShape } from '../common/options'
import { riskAversionShape } from '../performance/options'

export const portfolioSchema = settings({
  kind: z.literal('portfolio'),
  name: option(z.string().min(1).optional(), {
    label: 'Name',
    help: 'Other analyses may use the built portfolio as a series by this name.',
    hint: 'Other questions offer it by this name.',
    topic: 'portfolios#using-a-built-portfolio',
  }),
  objective: option(z.enum(['lpm', 'variance', 'dominate']).default('lpm'), {
    label: 'Aim',
    help: 'What the built portfolio is to achieve: the least lower partial moment (shortfall), the least variance, or dominance over the benchmark.',
    choices: [
      { value: 'lpm', label: 'Least shortfall' },
      { value: 'variance', label: 'Least variance', hint: 'Counts gains and losses alike.' },
      {
        value: 'dominate',
        label: 'Dominate the benchmark',
        hint: 'The highest mean among the mixes that do.',
      },
    ],
    topic: 'portfolios#aims',
  }),
  degree: option(z.literal(DEGREES).optional(), {
    label: 'Degree',
    help: 'The degree of the lower partial moment: 0 for the chance of a shortfall, 1 for its mean and 2 for its mean square.',
    default: 1,
    choices: DEGREES.map((value) => ({
      value,
      label: ['Least chance of a shortfall', 'Least mean shortfall', 'Least mean squared shortfall'][value],
      hint: `Lower partial moment of degree ${value}.`,
      inCell: [String(value)],
    })),
  }),
  target: option(z.number().optional(), {
    label: 'Target',
    help: 'The return below which there is a shortfall.',
    hint: 'Less is a shortfall.',
    holds: 'percent',
    default: 0,
  }),
  assets: assetsOption,
  benchmark: option(seriesSchema.optional(), {
    label: 'Benchmark',
    help: 'The series or the mix to dominate, or to show beside the built portfolio.',
    hint: '',
    holds: 'series',
  }),
  minimumMean: option(z.number().optional(), {
    label: 'Least mean',
    help: 'The least mean return for one period that the built portfolio must have.',
    hint: 'For one period.',
    holds: 'percent',
    placeholder: 'None',
  }),
  distress: option(settings(distressShape).optional(), DISTRESS_WORDS),
  effort: effortOption,
  ...riskAversionShape,
  ...feasibleShape,
  ...sampleShape,
  ...labelShape,
})
export type PortfolioOptions = z.output<typeof portfolioSchema>
