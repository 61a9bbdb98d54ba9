import * as z from 'zod'
import { sampleShape, seriesListSchema } from '../../data/options'
import { option, wordsOf } from '../../options/option'
import { feasibleShape, type FeasibleOptions } from '../../portfolio/model/options'
import { METHODS } from '../../resampling/methods'
import { resamplingShape, testShape } from '../../resampling/options'
import { settings } from '../../schema'
import { labelShape } from '../common/options'
import { riskAversionShape } from '../performance/options'
import { rollingShape } from '../rolling/options'

/** In a sample or a rolling window. With fewer, the largest usual size leaves under ten subsamples. */
export const FEWEST_ROWS = 30

/** A floor on every weight would force the added assets in, and the wide set would no longer hold the narrow one. */
export function withoutFloorOn(
  added: readonly string[],
  bounds: FeasibleOptions['bounds'],
): FeasibleOptions['bounds'] {
  if ((bounds?.min ?? 0) <= 0) return bounds
  const own = new Map(Object.entries(bounds?.assets ?? {}))
  for (const name of added) own.set(name, { ...own.get(name), min: own.get(name)?.min ?? 0 })
  return { ...bounds, assets: Object.fromEntries(own) }
}

/** The bootstraps and their keys are accepted here, so that the test can say why it refuses them. */
const resampling = settings({
  ...resamplingShape,
  method: option(z.enum(METHODS).default('subsample'), {
    ...wordsOf(resamplingShape.method),
    help: 'Only subsampling is valid for this test.',
  }),
  sizes: option(resamplingShape.sizes, {
    ...wordsOf(resamplingShape.sizes),
    hint: 'By default four sizes, which grow with the rows.',
    defaultInWords: 'the number of rows to the powers 0.6, 0.7, 0.8 and 0.9',
  }),
})

export const spanningSchema = settings({
  kind: z.literal('spanning'),
  assets: option(seriesListSchema, {
    label: 'Assets held now',
    headings: ['Assets'],
    help: 'The series that may be mixed already, in any weights that the limits allow.',
    hint: 'In any mix of them.',
    holds: 'seriesList',
  }),
  added: option(
    seriesListSchema.default(() => []),
    {
      label: 'Assets that might be added',
      headings: ['Added', 'Added assets', 'Candidates'],
      help: 'The candidates. Several are tested together, and then each alone.',
      hint: 'Several are tested together, and each alone.',
      holds: 'seriesList',
      defaultInWords: 'none, but the test needs at least one',
      topic: 'spanning',
    },
  ),
  ...riskAversionShape,
  ...feasibleShape,
  ...sampleShape,
  ...testShape,
  resampling: option(resampling.prefault({}), {
    label: 'Resampling',
    help: 'The settings of the subsampling.',
  }),
  ...rollingShape,
  ...labelShape,
})
export type SpanningOptions = z.output<typeof spanningSchema>
