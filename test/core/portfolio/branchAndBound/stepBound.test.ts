import { expect, test } from 'vitest'
import { evaluationPointsOf } from '@core/dominance/evaluationPoints'
import { gapsOn } from '@core/dominance/gaps'
import { pool, sortSeries } from '@core/dominance/pooled'
import { SearchSpace } from '@core/portfolio/branchAndBound/sortedPortfolio'
import { envelopeOf, envelopeSteps, stepBound } from '@core/portfolio/branchAndBound/stepBound'
import { wholeInterval } from '@core/portfolio/model/thresholdInterval'
import { randomStream, standardNormal } from '@core/resampling/random'

test.each([
  [301, Uint16Array],
  [11_001, Uint32Array],
])('on %i rows, the bound of a cell that is one portfolio is that portfolio’s gap', (rows, Kind) => {
  const random = randomStream(3, 0)
  const draw = () => new Float64Array(rows).map(() => Math.round(100 * standardNormal(random)) / 100)
  // The offset keeps the two series further apart than the bound's margin.
  const space = new SearchSpace({ benchmark: draw(), assets: [draw().map((value) => value + 0.005)] })
  const [portfolio, weights] = [space.at([1]), draw()]
  const envelope = envelopeOf(space, [portfolio], wholeInterval(1))
  const pooled = pool(space.benchmark, sortSeries(portfolio.returns))
  const { forward } = gapsOn(evaluationPointsOf(pooled, { criterion: 1 }), weights)
  expect(envelope).toBeInstanceOf(Kind)
  expect(forward).toBeGreaterThan(1)
  expect(stepBound(envelope, envelopeSteps(weights))).toBeCloseTo(forward, 8)
})
