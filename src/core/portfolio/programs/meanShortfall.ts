import type { Highs } from 'highs'
import type { Region } from '../model/region'
import { LorenzProgram } from './lorenzCurve'

/** Minimises the lower partial moment of degree 1: with z fixed at the target, h(0) = −min_λ Σ (target − λ'Y_t)₊. */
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
