import { expect, test } from 'vitest'
import { gapsOn } from '@core/dominance/gaps'
import { courseOf } from '@core/dominance/course'
import { PointMaker } from '@core/portfolio/point'
import { envelopeOf, envelopeSteps, stepBound } from '@core/portfolio/stepBound'
import { wholeStretch } from '@core/portfolio/stretch'
import { randomStream, standardNormal } from '@core/resampling/random'

test.each([
  [301, Uint16Array],
  [11_001, Uint32Array],
])('on %i rows, the bound of a cell that is one portfolio is that portfolio’s gap', (rows, Kind) => {
  const random = randomStream(3, 0)
  const draw = () => new Float64Array(rows).map(() => Math.round(100 * standardNormal(random)) / 100)
  // The offset keeps the two series further apart than the bound's margin.
  const points = new PointMaker({ benchmark: draw(), assets: [draw().map((value) => value + 0.005)] })
  const [point, weights] = [points.at([1]), draw()]
  const envelope = envelopeOf(points, [point], wholeStretch(1))
  const { forward } = gapsOn(courseOf(point.pooled, { criterion: 1 }), weights)
  expect(envelope).toBeInstanceOf(Kind)
  expect(forward).toBeGreaterThan(1)
  expect(stepBound(envelope, envelopeSteps(weights))).toBeCloseTo(forward, 8)
})
