// A list of allowed mixes that depends on the limits alone. No return may enter it, or its test would be invalid.
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { dot, range, sum } from '../../numeric'
import { randomStream } from '../../resampling/random'
import { toAllAssets, type FeasibleSubset } from '../feasible/subsets'
import { averageOf } from '../model/market'

/** For each group. */
export const BLENDS = 256
const PARTS = { fewest: 2, most: 4 }
/** The blends ignore the user's seed, so that the statistic does too. No bootstrap draws from this stream. */
const BLEND_STREAM = -2

/**
 * For each group: the mix with most of each asset, their average as the centre, and blends of these. A group's mixes
 * form a convex set, so its blends are allowed. A blend across groups would not be.
 */
export function fixedMixesOf(subsets: readonly FeasibleSubset[], assetCount: number): number[][] {
  return distinct(
    subsets.flatMap((subset) => {
      const corners = subset.polytope.cornerPerAsset()
      const parts = distinct([...corners, averageOf(corners)])
      const blends =
        parts.length < PARTS.fewest
          ? []
          : range(BLENDS).map((index) => blendOf(parts, randomStream(0, index, BLEND_STREAM)))
      return [...parts, ...blends].map((weights) => toAllAssets(weights, subset, assetCount))
    }),
  )
}

/** Exponential shares, scaled to a sum of 1, make every blend of the chosen parts as likely as any other. */
function blendOf(parts: readonly number[][], random: RandomGenerator): number[] {
  const left = [...parts]
  const count = uniformInt(random, PARTS.fewest, Math.min(PARTS.most, parts.length))
  const chosen = range(count).flatMap(() => left.splice(uniformInt(random, 0, left.length - 1), 1))
  const shares = chosen.map(() => -Math.log1p(-uniformFloat64(random)))
  const heldBy = (asset: number): number[] => chosen.map((weights) => weights[asset])
  return chosen[0].map((_, asset) => dot(shares, heldBy(asset)) / sum(shares))
}

function distinct(mixes: readonly number[][]): number[][] {
  const keyOf = (weights: number[]): string => weights.map((weight) => Math.round(weight * 1e9)).join()
  return [...new Map(mixes.map((weights) => [keyOf(weights), weights])).values()]
}
