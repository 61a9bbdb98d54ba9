import { costOfFigures, MICRO, NANO, sizeOfSample, type CostModel } from '../common/cost'
import { describedSample } from './compute'
import type { DescribeOptions } from './options'

export const describeCost: CostModel<DescribeOptions> = {
  sizeOf: (options, sources) => sizeOfSample(describedSample(options, sources)),
  costOf: (_, size) => ({
    // The frontier's quadratic programs grow with the cube of the series.
    serial: costOfFigures(size) + 200 * NANO * size.series ** 3,
    parallel: 2 * MICRO * size.rows * size.series,
  }),
}
