import {
  CRITERION_WORDS,
  isBehavioural,
  orderOf,
  USUAL_REFERENCE_POINT,
  type Criterion,
} from '../../dominance/criteria'
import { listOf } from '../../text'
import { rangeInWords } from '../common/criterionOptions'
import { limitSentences } from '../common/limits'
import { formatSetting } from '../common/wording'
import { secondStepMethod } from './fixedMixWords'
import type { EfficiencyResult } from './result'

function solverOf(criterion: Criterion): string {
  if (criterion === 2) return 'linear programming'
  if (criterion === 'markowitz')
    return 'linear programming in losses and by the corners of the set of mixes in gains'
  return criterion === 1 || criterion === 'prospect'
    ? 'a search, with branch and bound on cells of the set of mixes'
    : 'convex programs at chosen returns, with tangents between them'
}

export function methodOf(result: EfficiencyResult): string {
  const { benchmark, assets, criterion, referencePoint = USUAL_REFERENCE_POINT, resampling, effort } = result
  const returns = [
    orderOf(criterion) <= 2
      ? 'all returns'
      : 'all returns from the lowest to the highest of the benchmark and the assets',
    ...rangeInWords(result, result),
  ].join(', ')
  const sides = isBehavioural(criterion)
    ? `, on whichever side of a reference point of ${formatSetting(referencePoint, result)} it is wider`
    : ''
  return [
    `The null is that ${benchmark} dominates, at ${CRITERION_WORDS[criterion].technical}, every mix of ${listOf(assets, Infinity)}.`,
    limitSentences(result),
    `The statistic is √T times the widest gap over all such mixes and ${returns}${sides}.`,
    `It is found by ${solverOf(criterion)}, at ${effort} effort.`,
    resampling.method === 'subsample'
      ? 'Each subsample is solved in the same way.'
      : 'Each draw is searched, and bounded on cells of the set of mixes, until it is proven to lie on one side of the statistic or a fixed count of cells is used up.',
    ...secondStepMethod(result),
  ].join(' ')
}
