// Tells when a portfolio is little more than cash, which wins most contests for the least risk.
import type { Highs } from 'highs'
import { dot, standardDeviation, sum } from '../../numeric'
import { regionOf, type Group } from '../feasible/feasibleSet'
import { highestMean } from '../solvers/program'

/**
 * An asset is nearly riskless if the others' standard deviations are on average this many times its own. That is so
 * of bills and short bonds beside shares, but not of ten-year bonds or of the calmest hedge funds.
 */
const CALMER_BY = 8
const NEARLY_ALL = 0.85

export interface RisklessHolding {
  /** The positions of the nearly riskless assets that are held. */
  held: number[]
  /** True if every allowed portfolio is nearly all riskless. */
  isForced: boolean
}

/** Undefined unless nearly all of the weight is in nearly riskless assets. Every group must be feasible. */
export function risklessHolding(
  highs: Highs,
  assets: readonly Float64Array[],
  groups: readonly Group[],
  weights: readonly number[],
): RisklessHolding | undefined {
  const deviations = assets.map(standardDeviation)
  const total = sum(deviations)
  const marks = deviations.map((own) => Number(CALMER_BY * own * (assets.length - 1) < total - own))
  // Long and short positions in risky assets do not cancel.
  const risky = sum(weights.map((weight, asset) => (marks[asset] ? 0 : Math.abs(weight))))
  if (risky > 1 - NEARLY_ALL) return undefined
  const leastShareIn = (group: Group): number => {
    const penalties = group.members.map((asset) => -marks[asset])
    return -dot(penalties, highestMean(highs, penalties, regionOf(group).limits))
  }
  return {
    held: marks.flatMap((mark, asset) => (mark && weights[asset] > 1e-6 ? asset : [])),
    isForced: groups.every((group) => leastShareIn(group) >= NEARLY_ALL),
  }
}
