import { formatP } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { countOf, listOf } from '../../text'
import { atLevel } from '../common/wording'
import { claimOf, favouredOf, OUTCOMES, readingsOf, type Reading } from './readings'
import type { DominanceResult, PairTest } from './result'
import { scopeOf } from './scope'

export { readingsOf }

export function dominanceVerdict(result: DominanceResult): VerdictBlock {
  const readings = readingsOf(result)
  const verdict = readings.length === 1 ? ofPair(readings[0], result) : ofMany(readings, result)
  const shapeOnly = result.residuals?.garch
    ? ' Standardised residuals have a mean near 0 and a variance near 1, so this compares the shapes of the shocks, not the investments.'
    : ''
  return { type: 'verdict', ...verdict, detail: verdict.detail + shapeOnly }
}

type Wording = Omit<VerdictBlock, 'type'>

function ofPair({ outcome, forward, backward }: Reading, result: DominanceResult): Wording {
  const { a, b } = forward
  const scope = scopeOf(result)
  const [first, second] = [forward, backward].map((test) => `“${claimOf(test)}” (${formatP(test.pValue)})`)
  const exact = [forward, backward].filter(
    (test) => test.statistic === 0 && !test.failedEndConditions?.length,
  )
  const remark = exact
    .map((test) => ` In the sample itself ${claimOf(test)}, which is why that p-value is 1.`)
    .join('')
  const oneSided = `${second} is rejected ${atLevel(result)}, and ${first} is not.`
  switch (outcome) {
    case 'favours': {
      const margin =
        forward.pValue <= 2 * result.alpha
          ? 'and by nearly enough to reject both claims'
          : 'but by no more than chance could explain'
      const crossing = forward.statistic > 0 ? ` In the sample the curves do cross, ${margin}.` : ''
      return {
        tone: 'finding',
        sentence: `The data favour ${a} over ${b} for every ${scope}.`,
        detail: `${oneSided}${remark}${crossing} The result is evidence for ${a}, not proof that it dominates.`,
      }
    }
    case 'withinRange':
      return {
        tone: 'caution',
        sentence: `The test leans to ${a} over ${b}, but does not show that it is better for every ${scope}.`,
        detail: `${oneSided} But in the sample ${failureOf(forward, result)}, which rules out dominance if it is more than chance.`,
      }
    case 'crosses':
      return {
        tone: 'finding',
        sentence: `Neither ${a} nor ${b} is better for every ${scope}.`,
        detail: `Both ${first} and ${second} are rejected ${atLevel(result)}. Their curves cross, so the choice depends on the investor.`,
      }
    default:
      return {
        tone: 'open',
        sentence: `The data cannot tell whether ${a} or ${b} is better for every ${scope}.`,
        detail: `Neither ${first} nor ${second} is rejected ${atLevel(result)}.${remark} That does not show that they are equally good.`,
      }
  }
}

function failureOf(
  { a, failedEndConditions: [order] = [] }: PairTest,
  { range, distress }: DominanceResult,
): string {
  return order === 2 && !range && !distress
    ? `${a} has the lower mean`
    : `${a} has the worse curve of order ${order} at the top of the range`
}

const COUNT_WORDS: Record<Reading['outcome'], [one: string, several: string]> = {
  favours: ['favours one side', 'favour one side'],
  withinRange: ['leans to a side that fails an end condition', 'lean to a side that fails an end condition'],
  crosses: ['has crossing curves', 'have crossing curves'],
  mayCross: ['may have crossing curves', 'may have crossing curves'],
  unseparated: ['cannot be separated', 'cannot be separated'],
}

function ofMany(readings: readonly Reading[], result: DominanceResult): Wording {
  const { series, undominated } = result
  const scope = scopeOf(result)
  const countHaving = (wanted: Reading['outcome']): number =>
    readings.filter(({ outcome }) => outcome === wanted).length
  const favoured = favouredOf(readings).map(({ a, b }) => `${a} over ${b}`)
  const basis =
    result.adjustment === 'holm' ? 'adjusted for the number of tests' : 'not adjusted for the number of tests'
  const counts = OUTCOMES.filter((outcome) => countHaving(outcome) > 0).map((outcome) =>
    countOf(countHaving(outcome), ...COUNT_WORDS[outcome]),
  )
  const unbeaten = undominated.length > 0 ? ` Unbeaten: ${listOf(undominated)}.` : ''
  const finding =
    favoured.length > 3
      ? `the evidence is that ${series.length - undominated.length} of the ${series.length} series are beaten.${unbeaten}`
      : `the data favour ${listOf(favoured)}.`
  return {
    tone: countHaving('unseparated') < readings.length ? 'finding' : 'open',
    sentence:
      favoured.length > 0
        ? `For every ${scope}, ${finding}`
        : `The data favour none of ${listOf(series, 4)} over another for every ${scope}.`,
    detail: `Of ${countOf(readings.length, 'pair')}, ${listOf(counts)} (${atLevel(result)}, ${basis}).${favoured.length > 0 ? ' Being favoured is evidence, not proof of dominance.' : ''}`,
  }
}
