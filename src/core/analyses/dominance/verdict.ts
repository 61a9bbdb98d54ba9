import { CRITERION_WORDS } from '../../dominance/criteria'
import { formatP } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { rejects } from '../../resampling/inference'
import { countOf, listOf } from '../../text'
import { atLevel } from '../common/wording'
import type { DominanceResult, PairTest } from './result'

export const OUTCOMES = ['favours', 'crosses', 'mayCross', 'unseparated'] as const

/** Both directions of a pair. Where only one claim is rejected, it is `backward`. */
export interface Reading {
  outcome: (typeof OUTCOMES)[number]
  forward: PairTest
  backward: PairTest
}

export const claimOf = ({ a, b }: PairTest): string => `${a} dominates ${b}`

export function readingsOf({ pairs, series, alpha }: DominanceResult): Reading[] {
  const testOf = (a: number, b: number): PairTest => pairs[a * (series.length - 1) + (b > a ? b - 1 : b)]
  return series.flatMap((_, a) =>
    series.flatMap((__, b) => (b > a ? read(testOf(a, b), testOf(b, a), alpha) : [])),
  )
}

function read(forward: PairTest, backward: PairTest, alpha: number): Reading {
  if (forward.rejected === backward.rejected)
    return { outcome: forward.rejected ? 'crosses' : 'unseparated', forward, backward }
  if (forward.rejected) return read(backward, forward, alpha)
  // Adjusting makes rejections rarer. A claim that only the adjustment saves must not count as favoured.
  return { outcome: rejects(forward.pValue, alpha) ? 'mayCross' : 'favours', forward, backward }
}

export function dominanceVerdict(result: DominanceResult): VerdictBlock {
  const readings = readingsOf(result)
  return {
    type: 'verdict',
    ...(readings.length === 1 ? ofPair(readings[0], result) : ofMany(readings, result)),
  }
}

type Wording = Omit<VerdictBlock, 'type'>

function ofPair({ outcome, forward, backward }: Reading, result: DominanceResult): Wording {
  const { a, b } = forward
  const { investor } = CRITERION_WORDS[result.criterion]
  const [first, second] = [forward, backward].map((test) => `“${claimOf(test)}” (${formatP(test.pValue)})`)
  const exact = [forward, backward].filter(({ statistic }) => statistic === 0)
  const remark = exact
    .map((test) => ` In the sample itself ${claimOf(test)}, which is why that p-value is 1.`)
    .join('')
  switch (outcome) {
    case 'favours': {
      const margin =
        forward.pValue <= 2 * result.alpha
          ? 'and by nearly enough to reject both claims'
          : 'but by no more than chance could explain'
      const crossing = forward.statistic > 0 ? ` In the sample the curves do cross, ${margin}.` : ''
      return {
        tone: 'finding',
        sentence: `The data favour ${a} over ${b} for every ${investor}.`,
        detail: `${second} is rejected ${atLevel(result)}, and ${first} is not.${remark}${crossing} The result is evidence for ${a}, not proof that it dominates.`,
      }
    }
    case 'crosses':
      return {
        tone: 'finding',
        sentence: `Neither ${a} nor ${b} is better for every ${investor}.`,
        detail: `Both ${first} and ${second} are rejected ${atLevel(result)}. Their curves cross, so the choice depends on the investor.`,
      }
    default:
      return {
        tone: 'open',
        sentence: `The data cannot tell whether ${a} or ${b} is better for every ${investor}.`,
        detail: `Neither ${first} nor ${second} is rejected ${atLevel(result)}.${remark} That does not show that they are equally good.`,
      }
  }
}

const COUNT_WORDS: Record<Reading['outcome'], [one: string, several: string]> = {
  favours: ['favours one side', 'favour one side'],
  crosses: ['has crossing curves', 'have crossing curves'],
  mayCross: ['may have crossing curves', 'may have crossing curves'],
  unseparated: ['cannot be separated', 'cannot be separated'],
}

function ofMany(readings: readonly Reading[], result: DominanceResult): Wording {
  const { investor } = CRITERION_WORDS[result.criterion]
  const having = (wanted: Reading['outcome']): Reading[] =>
    readings.filter(({ outcome }) => outcome === wanted)
  const favoured = having('favours').map(({ forward }) => `${forward.a} over ${forward.b}`)
  const named =
    favoured.length > 3
      ? `${favoured.slice(0, 2).join(', ')} and one side of ${favoured.length - 2} more pairs`
      : listOf(favoured)
  const basis =
    result.adjustment === 'holm' ? 'adjusted for the number of tests' : 'not adjusted for the number of tests'
  const counts = OUTCOMES.filter((outcome) => having(outcome).length > 0).map((outcome) =>
    countOf(having(outcome).length, ...COUNT_WORDS[outcome]),
  )
  return {
    tone: having('unseparated').length < readings.length ? 'finding' : 'open',
    sentence:
      favoured.length > 0
        ? `For every ${investor}, the data favour ${named}.`
        : `The data favour none of ${listOf(result.series, 4)} over another for every ${investor}.`,
    detail: `Of ${countOf(readings.length, 'pair')}, ${listOf(counts)} (${atLevel(result)}, ${basis}).${favoured.length > 0 ? ' Being favoured is evidence, not proof of dominance.' : ''}`,
  }
}
