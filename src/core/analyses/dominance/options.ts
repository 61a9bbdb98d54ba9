import * as z from 'zod'
import { DISTRESS_WORDS, distressShape, sampleShape, seriesListSchema } from '../../data/options'
import { DISTANCE_WORDS, DISTANCES, USUAL_DISTANCE } from '../../dominance/distances'
import { choicesFrom, option } from '../../options/option'
import { testShape } from '../../resampling/options'
import { settings } from '../../schema'
import { criterionShape, labelShape } from '../common/options'
import { riskAversionShape } from '../performance/options'
import { rollingShape } from '../rolling/options'

export const residualsShape = {
  factors: option(seriesListSchema.optional(), {
    label: 'Factors to take out',
    headings: ['Factors'],
    help: 'Compares what is left after a regression on these series.',
    holds: 'seriesList',
  }),
  lags: option(z.int().min(0).max(60).optional(), {
    label: 'Lags',
    help: 'The number of a series’ own past returns in that regression.',
    hint: 'Own past returns.',
    default: 0,
    placeholder: 'None',
  }),
  garch: option(z.boolean().optional(), {
    label: 'GARCH(1,1)',
    headings: ['GARCH'],
    help: 'Divides each series by its GARCH(1,1) volatility before comparing.',
    defaultInWords: 'off, unless the ARMA mean is on',
  }),
  arma: option(z.boolean().optional(), {
    label: 'ARMA(1,1)-GARCH(1,1)',
    headings: ['ARMA'],
    help: 'Gives the GARCH model an ARMA(1,1) mean.',
    default: false,
  }),
  refit: option(z.boolean().optional(), {
    label: 'Fit again in each resample',
    headings: ['Refit'],
    help: 'Estimates the model again in each resample. That is slower, but allows for the error of the fit.',
    hint: 'Slower, but allows for the error of the fit.',
    default: true,
  }),
}

export const distressTargetOption = option(z.number().optional(), {
  label: 'Target',
  help: 'The return below which there is a shortfall, for the table of lower partial moments.',
  hint: 'For the table of lower partial moments.',
  holds: 'percent',
  default: 0,
})

export const dominanceSchema = settings({
  kind: z.literal('dominance'),
  ...criterionShape,
  series: option(seriesListSchema, {
    label: 'Series to compare',
    headings: ['Series'],
    help: 'The series to compare.',
    holds: 'seriesList',
  }),
  focus: option(
    z
      .union(
        [z.tuple([z.string(), z.string()]), z.literal('ranking')],
        'must be the names of two series, or "ranking".',
      )
      .optional(),
    {
      label: 'Chart',
      headings: null,
      help: 'The names of the two series to chart, or "ranking" for the two that rank highest.',
      defaultInWords: 'the first two',
    },
  ),
  ...riskAversionShape,
  residuals: option(settings(residualsShape).optional(), {
    label: 'Allow for factors or volatility',
    help: 'Compares the residuals of a model rather than the returns.',
    topic: 'results#allowing-for-factors-or-volatility',
  }),
  distress: option(settings({ ...distressShape, target: distressTargetOption }).optional(), DISTRESS_WORDS),
  distance: option(z.enum(DISTANCES).optional(), {
    label: 'Distance between the curves',
    headings: ['Distance'],
    help: 'How the test measures the failure of a claim: by the widest gap between the curves, by the area of the gap, or by the area of its square. The areas are for orders 1 to 6.',
    default: USUAL_DISTANCE,
    choices: choicesFrom(DISTANCES, (distance) => {
      const { label, help } = DISTANCE_WORDS[distance]
      return { label, hint: help }
    }),
  }),
  contactSet: option(z.boolean().optional(), {
    label: 'Sharpen with the contact set',
    headings: ['Contact set'],
    help: 'Lets a bootstrap find small violations that a clear lead elsewhere hides.',
    default: false,
  }),
  numericalDelta: option(z.boolean().optional(), {
    label: 'Sharpen with the numerical delta method',
    headings: ['Numerical delta'],
    help: 'Another way to let a bootstrap find violations that a clear lead elsewhere hides. Use it or the contact set, not both.',
    hint: 'Has the same aim as the contact set. Use one or the other.',
    default: false,
  }),
  paired: option(z.boolean().optional(), {
    label: 'Independent samples',
    headings: ['Paired'],
    help: 'Compares the series on the rows that they share. Turned off, they are independent samples, each on all its own rows, and distress needs its assets named.',
    hint: 'Each series uses all its own rows, shared or not.',
    isInverted: true,
    default: true,
  }),
  ...sampleShape,
  ...testShape,
  ...rollingShape,
  ...labelShape,
})
export type DominanceOptions = z.output<typeof dominanceSchema>

/** The cache key of the tests leaves out the pair in focus and risk aversion, so changing them does not repeat the tests. */
export const testsKeyOf = (options: DominanceOptions): string =>
  JSON.stringify({ ...options, focus: undefined, riskAversion: undefined })
