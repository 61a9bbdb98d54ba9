import { evaluationPointsOf } from '@core/dominance/evaluationPoints'
import { gapsOn } from '@core/dominance/gaps'
import { pool, sortSeries } from '@core/dominance/pooled'
import { stateLength, stepsLength, TilePass } from '@core/dominance/tilePass'
import { LANES, withTileMemory } from '@core/kernels/tileMemory'
import { median, range } from '@core/numeric'
import { randomStream, standardNormal } from '@core/resampling/random'
import { rounded } from './figures'
import { DAILY_ROWS } from './pairs'
import type { Table } from './rig'
import { verdict } from './targets'

const TARGET_NANOSECONDS = 0.6
const TIMINGS = 101
const DRAWS_PER_TIMING = 400

/** For each step and draw, where one call passes over so many draws. */
function nanosecondsOf(pass: (call: number) => unknown, draws: number): number[] {
  return range(TIMINGS).map(() => {
    const start = performance.now()
    for (let call = 0; call < DRAWS_PER_TIMING / draws; call++) pass(call)
    return (1e6 * (performance.now() - start)) / (DRAWS_PER_TIMING * 2 * DAILY_ROWS)
  })
}

export const PASS: Table = {
  name: 'pass',
  columns: ['Per pooled return and draw, T = 3,131', 'SIMD, median', 'SIMD, fastest', 'TypeScript, median'],
  *rows() {
    const random = randomStream(1, 0)
    const normals = (count: number) => new Float64Array(count).map(() => standardNormal(random))
    const pooled = pool(sortSeries(normals(DAILY_ROWS)), sortSeries(normals(DAILY_ROWS)))
    const weights = range(LANES).map(() => normals(DAILY_ROWS))
    for (const criterion of [1, 2, 3] as const) {
      const evaluationPoints = evaluationPointsOf(pooled, { criterion })
      const lengths = {
        tile: LANES * DAILY_ROWS,
        steps: stepsLength(evaluationPoints),
        state: stateLength(evaluationPoints),
        curveValues: LANES,
      }
      const simd = withTileMemory(lengths, (kernels, memory) => {
        memory.tile.set(memory.tile.map((_, index) => weights[index % LANES][Math.floor(index / LANES)]))
        const pass = new TilePass(kernels, evaluationPoints, memory)
        return nanosecondsOf(() => pass.run(), LANES)
      })
      const trace = new Float64Array(evaluationPoints.values.length)
      const plain = nanosecondsOf((call) => gapsOn(evaluationPoints, weights[call % LANES], trace), 1)
      const times = [median(simd), Math.min(...simd), median(plain)]
      yield {
        cells: [`Order ${criterion}`, ...times.map((time) => `${rounded(time)} ns`)],
        remarks:
          criterion > 2
            ? []
            : [verdict(`at most ${TARGET_NANOSECONDS} ns`, median(simd) <= TARGET_NANOSECONDS)],
      }
    }
  },
}
