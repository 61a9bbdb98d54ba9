import * as z from 'zod'
import { DISTRESS_WORDS, distressShape, sampleShape, seriesListSchema } from '../../data/options'
import { CRITERIA } from '../../dominance/criteria'
import {
  APPROACH_WORDS,
  APPROACHES,
  DESIGN_WORDS,
  DESIGNS,
  TEST_WORDS,
  TESTS,
} from '../../models/designs/catalogue'
import { parametersShape } from '../../models/designs/parameters'
import { choicesFrom, option, wordsOf } from '../../options/option'
import { effortOption } from '../../portfolio/model/options'
import { resamplingByTest, testShape } from '../../resampling/options'
import { settings } from '../../schema'
import { criterionShape, labelShape } from '../common/options'
import { dominanceSchema } from '../dominance/options'
import { riskAversionShape } from '../performance/options'

export const SAMPLE_SIZES = { least: 20, most: 100_000 }

const upToTwelve = (item: z.ZodInt) => z.array(item).min(1).max(12)

const TESTS_IN_CELLS: Partial<Record<string, string[]>> = {
  headline: ['Headline'],
  maximality: ['Maximality'],
}

export const variantShape = {
  threshold: option(z.number(), {
    label: 'Distress threshold',
    headings: wordsOf(distressShape.threshold).headings,
    help: 'Keeps the rows where both series are at or below it.',
    placeholder: 'None, or 0',
  }),
  factor: option(z.boolean().optional(), {
    label: 'Take out a factor',
    headings: null,
    help: 'Compares what is left after a regression on a simulated factor.',
    hint: '',
    default: false,
  }),
  garch: option(z.boolean().optional(), {
    label: 'Standardise by GARCH',
    headings: ['GARCH'],
    help: 'Divides each series by its GARCH(1,1) volatility before comparing.',
    hint: '',
    default: false,
  }),
}
const { threshold, factor, garch } = variantShape
const ONLY_WITH_VARIANTS = `Only for the designs ${DESIGNS.filter((design) => DESIGN_WORDS[design].hasVariants).join(', ')}.`

export const simulationSchema = settings({
  kind: z.literal('simulation'),
  design: option(z.enum(DESIGNS).default('twins'), {
    label: 'Simulated data',
    headings: ['Design'],
    help: 'The process that makes the simulated data.',
    choices: choicesFrom(DESIGNS, (design) => {
      const { label, description } = DESIGN_WORDS[design]
      return { label, hint: description.replace(/\. .*/, '.') }
    }),
    topic: 'simulations#designs',
  }),
  parameters: option(settings(parametersShape).partial().optional(), {
    label: 'Parameters',
    headings: ['Parameters'],
    help: 'Numbers that change the design, by name. Each design takes only some of them.',
    defaultInWords: 'the design’s own',
  }),
  test: option(z.enum(TESTS).optional(), {
    label: 'Test',
    help: 'The test whose rate of rejection is measured.',
    hint: '',
    defaultInWords: 'the first that the design offers',
    choices: choicesFrom(TESTS, (test) => ({ label: TEST_WORDS[test].label, inCell: TESTS_IN_CELLS[test] })),
  }),
  criterion: option(z.literal(CRITERIA).optional(), {
    ...wordsOf(criterionShape.criterion),
    defaultInWords: 'order 2, unless the design is for another class',
  }),
  sampleSizes: option(
    upToTwelve(z.int().min(SAMPLE_SIZES.least).max(SAMPLE_SIZES.most)).default(() => [500]),
    {
      label: 'Sample sizes',
      help: 'A list of up to 12 numbers of rows for the simulated samples.',
      hint: 'Rows: 100, 500, …',
    },
  ),
  blockSizes: option(upToTwelve(z.int().min(1)).optional(), {
    label: 'Block sizes',
    help: 'A list of up to 12 block sizes to try in turn. Under subsampling, each is the one subsample size.',
    hint: 'Each is tried in turn.',
    defaultInWords: 'the size that the resampling has',
    placeholder: 'Automatic',
  }),
  replications: option(z.int().min(10).max(100_000).default(200), {
    label: 'Replications',
    help: 'The number of simulated samples of each size.',
    hint: 'Samples of each size.',
  }),
  approach: option(z.enum(APPROACHES).default('full'), {
    label: 'Approach',
    help: 'Whether each simulated sample gets the whole test, or one bootstrap draw, which is far faster but only approximate.',
    choices: choicesFrom(APPROACHES, (approach) => APPROACH_WORDS[approach]),
  }),
  distress: option(settings({ threshold }).optional(), {
    label: wordsOf(threshold).label,
    help: `${DISTRESS_WORDS.help} ${ONLY_WITH_VARIANTS}`,
  }),
  residuals: option(settings({ factor, garch }).optional(), {
    label: 'Take out a factor, or standardise by GARCH',
    help: `Compares the residuals of a model rather than the returns. ${ONLY_WITH_VARIANTS}`,
  }),
  distance: dominanceSchema.shape.distance,
  contactSet: dominanceSchema.shape.contactSet,
  numericalDelta: dominanceSchema.shape.numericalDelta,
  paired: dominanceSchema.shape.paired,
  effort: option(effortOption.unwrap().optional(), wordsOf(effortOption)),
  assets: option(seriesListSchema.optional(), {
    label: 'Assets to imitate',
    headings: ['Assets'],
    help: 'For a design that imitates your own data: the series whose means and covariances it takes.',
    holds: 'seriesList',
  }),
  ...riskAversionShape,
  ...sampleShape,
  ...testShape,
  resampling: resamplingByTest,
  ...labelShape,
})
export type SimulationOptions = z.output<typeof simulationSchema>
