import { formatNumber } from '../../document/format'
import type { VerdictBlock } from '../../document/model'
import { holdingsInWords } from '../common/holdings'
import { riskFormatOf } from '../common/partialMoments'
import { formatSetting } from '../common/wording'
import { hindsightSentence } from '../performance/words'
import type { PortfolioResult } from './result'

const MOMENT_WORDS = [
  'chance of a return at or below',
  'mean shortfall below',
  'mean squared shortfall below',
]
const HINDSIGHT = 'The weights are chosen with hindsight on these same rows, so they are no forecast.'

/** The risk measure in words that can follow "the least". */
export const riskInWords = (result: PortfolioResult): string =>
  result.degree === undefined
    ? 'variance'
    : `${MOMENT_WORDS[result.degree]} ${formatSetting(result.target, result)}`

export function portfolioVerdict(result: PortfolioResult): VerdictBlock {
  const mix = holdingsInWords(result.weights, 4)
  const when = result.distress ? 'In periods of distress' : 'On these rows'
  const wording = (result.objective === 'dominate' ? dominatingVerdict : leastRiskVerdict)(result, mix, when)
  const worth = result.benchmark === undefined ? [] : hindsightSentence('that mix', result.worth, result)
  return { type: 'verdict', ...wording, detail: [wording.detail, ...worth].join(' ') }
}

const formatMean = (mean: number, { scale }: PortfolioResult): string =>
  `${formatNumber(mean, 'statistic')}${scale === 'percent' ? '%' : ''}`

function leastRiskVerdict(result: PortfolioResult, mix: string, when: string): Omit<VerdictBlock, 'type'> {
  const { riskBounds, certified, degree, mean } = result
  const [low, risk] = riskBounds.map((value) => formatNumber(value, riskFormatOf(degree)))
  const proof = certified
    ? 'No allowed mix has less.'
    : `A better mix may exist, though none is below ${low}.`
  return {
    tone: certified ? 'finding' : 'caution',
    sentence: `${when}, the least ${riskInWords(result)}${certified ? '' : ' that was found'} comes from ${mix}.`,
    detail: `That risk is ${risk}, at a mean of ${formatMean(mean, result)} a period. ${proof} ${HINDSIGHT}`,
  }
}

function dominatingVerdict(result: PortfolioResult, mix: string, when: string): Omit<VerdictBlock, 'type'> {
  const { benchmark = '', dominates, margin = 0, mean, curves, profiles } = result
  if (!dominates) {
    return {
      tone: 'open',
      sentence: `${when}, no allowed mix dominates ${benchmark} for every risk-averse investor.`,
      detail: `The nearest is ${mix}. The mean of its worst returns falls short of that of ${benchmark} by up to ${formatMean(-margin, result)}. This describes the sample and is no test.`,
    }
  }
  const deviation = profiles.portfolio.standardDeviation
  if (curves?.a.every((value, index) => Math.abs(value - curves.b[index]) < 1e-6 * deviation)) {
    return {
      tone: 'open',
      sentence: `${when}, no allowed mix that dominates ${benchmark} has a higher mean.`,
      detail: `The best is ${mix}, which only matches ${benchmark}. This describes the sample and is no test.`,
    }
  }
  return {
    tone: 'finding',
    sentence: `${when}, ${mix} dominates ${benchmark} for every risk-averse investor.`,
    detail: `Of all allowed mixes that do, it has the highest mean: ${formatMean(mean, result)} a period, against ${formatMean(profiles.benchmark?.mean ?? NaN, result)}. ${HINDSIGHT}`,
  }
}
