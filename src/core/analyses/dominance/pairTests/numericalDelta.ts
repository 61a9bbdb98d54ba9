// The numerical delta method (Hong and Li 2018). With φ the distance without its power of T, a draw is
//
//   [φ(D̂ + ε·√T·(D* − D̂)) − φ(D̂)] / ε^p,   ε = T^(−1/32),
//
// where p is 2 for `l2` and else 1. The curve inside is that of the sample's row weights plus ε√T times the draw's. In
// terms of the statistic S, which holds the power of T, the draw is then [S(those weights) − S(sample)] / (ε√T)^p.
import type { Gaps } from '../../../dominance/pass'
import type { SortedSeries } from '../../../dominance/pooled'
import type { TimelineWeights } from './timelines'

/** ε√T. For independent samples T is n₁n₂/(n₁+n₂), as in the statistic. */
function stretchOf(one: TimelineWeights, other: TimelineWeights): number {
  const rows = one === other ? one.count : (one.count * other.count) / (one.count + other.count)
  return rows ** (1 / 2 - 1 / 32)
}

export class NumericalDelta {
  /** The draw's weights and then the sample's, which only a refitted draw reads. */
  private readonly weights: Float64Array

  /** `statistics` are the sample's, for each pair. */
  constructor(
    private readonly sampleWeights: Float64Array,
    private readonly statistics: readonly Gaps[],
    private readonly power: 1 | 2,
    private readonly refits: boolean,
  ) {
    this.weights = new Float64Array(2 * sampleWeights.length)
    this.weights.set(sampleWeights, sampleWeights.length)
  }

  /** A refitted draw holds other residuals than the sample, so the sample's are pooled with it under their own weights. */
  withSampleWeights({ values, rows }: SortedSeries): SortedSeries {
    return { values, rows: rows.map((row) => row + this.sampleWeights.length) }
  }

  /** `score` gives the pair's statistics under any weights. */
  drawOf(
    pair: number,
    [one, other]: readonly TimelineWeights[],
    drawWeights: Float64Array,
    score: (weights: Float64Array) => Gaps,
  ): Gaps {
    const { weights, sampleWeights, refits } = this
    const stretch = stretchOf(one, other)
    for (const { offset, mask } of one === other ? [one] : [one, other])
      for (let row = offset; row <= offset + mask.length; row++)
        weights[row] = stretch * drawWeights[row] + (refits ? 0 : sampleWeights[row])
    const [moved, sample, divisor] = [score(weights), this.statistics[pair], stretch ** this.power]
    return {
      forward: (moved.forward - sample.forward) / divisor,
      backward: (moved.backward - sample.backward) / divisor,
    }
  }
}
