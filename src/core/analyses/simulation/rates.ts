// Rejection rates. With the whole test in each replication, a rate is the share of p-values at or below the level. With
// one draw in each, a replication rejects when its statistic exceeds the 1 − α quantile of all the replications' draws
// (Davidson and MacKinnon 2007; Scaillet and Topaloglou 2008, section 5.1).
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { firstPassing, mean, median, range, sorted, standardDeviation } from '../../numeric'
import { rejects, standardErrorOf, tieFloor } from '../../resampling/inference'
import { randomStream } from '../../resampling/random'
import type { Claim } from './claims'
import type { DesignPoint } from './experiment'
import type { Draw, Replication } from './tester'
import type { Rate, StatementRate } from './result'
import type { Statement } from './statements'

export const CHARTED_LEVELS = range(20).map((step) => (step + 1) / 100)
const REDRAWS = 200

/** Each replication's p-value is the share of all the replications' draws that reach its statistic. */
export function pooledPValues(replications: readonly (readonly Draw[])[]): number[] {
  const { length } = replications
  const pools = replications[0].map((_, test) => sorted(replications.map((draws) => draws[test][1])))
  const pValueOf = ([statistic]: Draw, test: number): number =>
    1 - firstPassing(length, (rank) => pools[test][rank] >= tieFloor(statistic)) / length
  return replications.map((draws) => Math.max(...draws.map(pValueOf)))
}

const rateAt = (pValues: readonly number[], level: number): number =>
  mean(pValues.map((pValue) => Number(rejects(pValue, level))))

/**
 * Standard errors by bootstrapping the replications. The binomial formula would miss the error of the pooled quantile.
 */
export function pooledErrors({
  byClaim,
  alpha,
  seed,
}: {
  byClaim: Draw[][][]
  alpha: number
  seed: number
}): number[] {
  return byClaim.map((replications) =>
    standardDeviation(
      range(REDRAWS).map((redraw) => {
        const random = randomStream(seed, redraw)
        const picked = replications.map(() => replications[uniformInt(random, 0, replications.length - 1)])
        return rateAt(pooledPValues(picked), alpha)
      }),
    ),
  )
}

export const drawsFor = (replications: readonly Replication[], claim: number): Draw[][] =>
  replications.flatMap(({ draws }) => (draws ? [draws[claim]] : []))

export function ratesOf(
  designPoint: DesignPoint,
  claims: readonly Claim[],
  replications: readonly Replication[],
  alpha: number,
): Rate[] {
  if (replications.length === 0) return []
  return claims.map((claim, index) => {
    const pValues = replications[0].draws
      ? pooledPValues(drawsFor(replications, index))
      : replications.map((one) => one.pValues[index])
    const rate = rateAt(pValues, alpha)
    return {
      ...designPoint,
      ...claim,
      replications: replications.length,
      rate,
      standardError: standardErrorOf(rate, replications.length),
      unsettled: replications.filter(({ isUnsettled }) => isUnsettled).length,
      medianPValue: median(pValues),
      byLevel: CHARTED_LEVELS.map((level) => ({ level, rate: rateAt(pValues, level) })),
    }
  })
}

export function statementRatesOf(
  designPoint: DesignPoint,
  statements: readonly Statement[],
  replications: readonly Replication[],
): StatementRate[] {
  return statements.map(({ statement, truth }, index) => {
    const rate = mean(replications.map(({ stated = [] }) => Number(stated[index])))
    return {
      ...designPoint,
      statement,
      truth,
      rate,
      standardError: standardErrorOf(rate, replications.length),
    }
  })
}
