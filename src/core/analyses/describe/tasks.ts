import type { NamedReturns } from '../../data/sampleModel'
import { archLm, autocorrelation, ljungBox, shapeOf } from '../../models/diagnostics'
import { extent, mean, standardDeviation } from '../../numeric'
import { frontierOf } from '../../portfolio/minimumRisk/frontier'
import { longOnly } from '../../portfolio/model/region'
import { loadHighs } from '../../portfolio/solvers/highs'
import { politisWhiteLengths } from '../../resampling/blockLength'
import { defineStage, defineTask } from '../../task'
import type { Description } from './result'

export const describeTask = defineTask('describe.series', ({ name, returns }: NamedReturns): Description => {
  const [minimum, maximum] = extent(returns)
  return {
    name,
    mean: mean(returns),
    standardDeviation: standardDeviation(returns),
    minimum,
    maximum,
    ...shapeOf(returns),
    autocorrelation: autocorrelation(returns, 1),
    ljungBox: ljungBox(returns),
    archLm: archLm(returns),
    blockSize: politisWhiteLengths(returns),
  }
})

export const frontierTask = defineStage(
  'describe.frontier',
  'Tracing the frontier',
  async (assets: Float64Array[]) => {
    const points = frontierOf(await loadHighs(), [{ assets, region: longOnly(assets.length) }], {
      objective: 'variance',
    })
    return points.map((point) => ({ mean: point.mean, standardDeviation: Math.sqrt(point.risk) }))
  },
)
