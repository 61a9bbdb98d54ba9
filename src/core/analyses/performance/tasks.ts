import { picked } from '../../numeric'
import { bootstrapErrorsOf, type Investments } from '../../performance/bootstrapErrors'
import { performanceOf, type TrackRecord } from '../../performance/figures'
import { pathOf, rowsToChart } from '../../performance/growth'
import { rankingTestsOf } from '../../performance/ruledOut'
import { worthOf } from '../../performance/worth'
import { defineTask } from '../../task'

export const figuresTask = defineTask(
  'performance.figures',
  ({ records, riskAversion }: { records: TrackRecord[]; riskAversion: number }) =>
    records.map((record) => performanceOf(record, riskAversion)),
)

/** Of series on one timeline. */
export const growthTask = defineTask('performance.growth', (series: Float64Array[]) => {
  const paths = series.map(pathOf)
  const rows = rowsToChart(paths)
  const charted = (numbers: Float64Array): number[] => [...picked(numbers, rows)]
  return {
    rows,
    paths: paths.map(({ values, drawdowns }) => ({ values: charted(values), drawdowns: charted(drawdowns) })),
  }
})

export const bootstrapErrorsTask = defineTask('performance.bootstrapErrors', bootstrapErrorsOf)

type Drawn = Investments & { errors: Float64Array[]; riskAversion: number; alpha: number }

export const worthTask = defineTask('performance.worth', (pair: Drawn) =>
  worthOf(pair, pair.errors, pair.riskAversion, pair.alpha),
)

export const rankingTestsTask = defineTask('performance.rankingTests', (all: Drawn) =>
  rankingTestsOf(all, all.errors, all.riskAversion, all.alpha),
)
