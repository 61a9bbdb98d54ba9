import { formatNumber } from '../../document/format'
import type { VerdictBlock } from '../../document/model'
import type { Performance } from '../../performance/figures'
import { periodName } from '../common/wording'
import { comparableFigures } from '../performance/result'
import { earningsSentence, inPercent, investorOf, perUnit, twoPercents } from '../performance/words'
import type { DescribeResult } from './result'

const NO_TEST = 'This describes the sample, and is no test.'

type Compounded = Performance & { annualReturn: number; maximumDrawdown: number; certaintyEquivalent: number }

const isCompounded = (one: Performance): one is Compounded =>
  one.annualReturn !== null && one.maximumDrawdown !== null && one.certaintyEquivalent !== null

function highestFirst<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item[] {
  return items.toSorted((one, other) => valueOf(other) - valueOf(one))
}

export function describeVerdict(result: DescribeResult): VerdictBlock {
  const figures = comparableFigures(result)
  if (!figures?.every(isCompounded))
    return { type: 'verdict', tone: 'open', sentence: ofMeans(result), detail: NO_TEST }
  const [best] = highestFirst(figures, (one) => one.certaintyEquivalent)
  const subject = figures.length > 1 ? `${best.name} was worth most:` : 'it was worth'
  const worth = `To ${investorOf(result)}, ${subject} as much as a sure ${inPercent(best.certaintyEquivalent)} ${perUnit(result)}.`
  return {
    type: 'verdict',
    tone: 'open',
    sentence: ofEarnings(figures, result),
    detail: `${worth} ${NO_TEST}`,
  }
}

/** The series that the verdict names. */
export function namesInVerdict(result: DescribeResult): Set<string> {
  const figures = comparableFigures(result)
  const isOfFigures = figures?.every(isCompounded)
  const ranked: { name: string }[] = isOfFigures
    ? highestFirst(figures, (one) => one.annualReturn)
    : highestFirst(result.series, ({ mean }) => mean)
  const others = isOfFigures
    ? (['maximumDrawdown', 'certaintyEquivalent'] as const).map(
        (key) => highestFirst(figures, (one) => one[key])[0],
      )
    : []
  return new Set([ranked[0], ranked[ranked.length - 1], ...others].map(({ name }) => name))
}

function ofEarnings(figures: readonly Compounded[], result: DescribeResult): string {
  if (figures.length === 2) return earningsSentence(figures, result).join('')
  const byReturn = highestFirst(figures, (one) => one.annualReturn)
  const [most, least] = [byReturn[0], byReturn[byReturn.length - 1]]
  const [deepest] = highestFirst(figures, (one) => one.maximumDrawdown)
  const fall = inPercent(deepest.maximumDrawdown)
  if (figures.length === 1)
    return `${most.name} earned ${inPercent(most.annualReturn)} ${perUnit(result)}, and at worst fell ${fall}.`
  const [high, low] = twoPercents(most.annualReturn, least.annualReturn)
  const over = result.excessPerformance ? ` over ${result.riskFree}` : ''
  return `${most.name} earned most, ${high} ${perUnit(result)}${over}, and ${least.name} least, ${low}. ${deepest.name} fell furthest, ${fall}.`
}

/** The headline for series that cannot be compounded. */
function ofMeans(result: DescribeResult): string {
  const { series, scale } = result
  const byMean = highestFirst(series, ({ mean }) => mean)
  const [most, least] = [byMean[0], byMean[byMean.length - 1]]
  const amount = (mean: number): string =>
    scale === 'level'
      ? formatNumber(mean, 'statistic')
      : `${formatNumber(mean, 'decimal')}% a ${periodName(result)}`
  return series.length === 1
    ? `${most.name} averaged ${amount(most.mean)}.`
    : `${most.name} averaged most, ${amount(most.mean)}, and ${least.name} least, ${amount(least.mean)}.`
}
