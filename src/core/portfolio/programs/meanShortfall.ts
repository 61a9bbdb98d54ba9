import type { Highs } from 'highs'
import type { Region } from '../model/region'
import { LorenzProgram } from './lorenzCurve'

/** With its threshold held at the target, h(0) is minus the least total shortfall. */
export function leastMeanShortfall(
  highs: Highs,
  assets: readonly Float64Array[],
  region: Region,
  target: number,
): number[] {
  const program = new LorenzProgram(highs, assets, region, { low: target, high: target })
  try {
    return program.solve(0).weights
  } finally {
    program.dispose()
  }
}
