import type { Highs } from 'highs'
import { InputError } from '../../errors'
import { range } from '../../numeric'
import { feasibleGroups } from '../../portfolio/feasible/conflicts'
import type { Group } from '../../portfolio/feasible/feasibleSet'
import { withSubsets } from '../../portfolio/feasible/subsets'
import { loadHighs } from '../../portfolio/solvers/highs'
import { checkSizesAgree } from '../../portfolio/solvers/program'
import { allowedMixesOf, type AllowedMixes } from '../../portfolio/spanning/allowedMixes'
import { groupsWithin } from '../../portfolio/spanning/groupsWithin'
import { knotsOf, QUARTERS } from '../../portfolio/spanning/investors'
import { bestMixFor, widestGain, type SpanningSets } from '../../portfolio/spanning/widestGain'
import type { SubsamplePlan } from '../../resampling/plan'
import type { Slice } from '../../resampling/slices'
import { windowAt } from '../../resampling/weights'
import { defineStage, defineTask, SOLVING_SAMPLE } from '../../task'

/** The held assets come first, and the groups are those of all the assets. */
export interface SpanningProblem {
  assets: Float64Array[]
  heldCount: number
  groups: Group[]
}

/** The groups in which some mix of the held assets, and of the added ones at these positions, meets the limits. */
export function groupsWith(
  highs: Highs,
  { heldCount, groups }: SpanningProblem,
  added: readonly number[],
): Group[] {
  try {
    const within = groupsWithin(groups, [...range(heldCount), ...added])
    if (within.length > 0) return feasibleGroups(highs, within).groups
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(`The held assets (assets) must be able to meet the limits alone. ${error.message}`)
  }
  throw new InputError('No group (groups) has an asset that is held now. Put the held assets into a group.')
}

const allowedIn = (highs: Highs, groups: readonly Group[]): AllowedMixes[] =>
  withSubsets(highs, groups, (subsets) => subsets.map(allowedMixesOf))

export const sampleTask = defineStage('spanning.sample', SOLVING_SAMPLE, async (problem: SpanningProblem) => {
  const { assets } = problem
  checkSizesAgree(assets)
  const highs = await loadHighs()
  const { groups, warnings } = feasibleGroups(highs, problem.groups)
  const narrow = allowedIn(highs, groupsWith(highs, { ...problem, groups }, []))
  const sets = { narrow, wide: allowedIn(highs, groups), knots: knotsOf(assets) }
  const { gain, kinks } = widestGain(assets, sets)
  const weightsWithout = bestMixFor(kinks ?? range(QUARTERS).map(() => sets.knots[0]), assets, narrow)
  const weights = kinks ? bestMixFor(kinks, assets, sets.wide) : weightsWithout
  return { groups, warnings, sets, gain, kinks, weights, weightsWithout }
})

export interface WideningsInput extends SpanningProblem {
  sets: SpanningSets
  /** Each lists the positions of some of the added assets. */
  widenings: number[][]
}

/** For each widening, its sets and the sample's statistic. The knots stay those of all the assets. */
export const wideningsTask = defineStage(
  'spanning.widenings',
  'Testing each candidate alone',
  async (input: WideningsInput) => {
    const highs = await loadHighs()
    return input.widenings.map((added) => {
      const sets = { ...input.sets, wide: allowedIn(highs, groupsWith(highs, input, added)) }
      return { sets, statistic: statisticOf(input.assets, sets) }
    })
  },
)

const statisticOf = (assets: readonly Float64Array[], sets: SpanningSets): number =>
  Math.sqrt(assets[0].length) * widestGain(assets, sets).gain

export interface SubsamplesInput {
  assets: Float64Array[]
  sets: SpanningSets
  plan: SubsamplePlan
}

/** Each subsample starts from the same portfolios, so that its rounding does not depend on the slices. */
export const subsamplesTask = defineTask(
  'spanning.subsamples',
  ({ assets, sets, plan, first, count }: SubsamplesInput & Slice) => [
    Float64Array.from(range(count), (offset) => {
      const { start, size } = windowAt(plan, assets[0].length, first + offset)
      return statisticOf(
        assets.map((returns) => returns.subarray(start, start + size)),
        sets,
      )
    }),
  ],
)
