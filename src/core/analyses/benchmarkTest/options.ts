// What the two tests of a benchmark against mixes of assets have in common.
import * as z from 'zod'
import { assetsOption, sampleShape, seriesSchema } from '../../data/options'
import { option } from '../../options/option'
import { effortOption, feasibleShape } from '../../portfolio/model/options'
import { testShape } from '../../resampling/options'
import { labelShape } from '../common/options'
import { riskAversionShape } from '../performance/options'
import { rollingShape } from '../rolling/options'

export const benchmarkTestShape = {
  benchmark: option(seriesSchema, {
    label: 'Portfolio to test',
    headings: ['Benchmark'],
    help: 'The series or the mix that is tested against all mixes of the assets.',
    hint: '',
    holds: 'series',
  }),
  assets: assetsOption,
  effort: effortOption,
  ...riskAversionShape,
  ...feasibleShape,
  ...sampleShape,
  ...testShape,
  ...rollingShape,
  ...labelShape,
}
export type BenchmarkTestOptions = z.output<z.ZodObject<typeof benchmarkTestShape>>
