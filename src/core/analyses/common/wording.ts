import { PRODUCT } from '../../product'
import { formatLevel, formatNumber } from '../../report/document/format'
import type { Block, VerdictBlock } from '../../report/document/model'
import { canReject } from '../../resampling/inference'
import { METHOD_WORDS, RULE_WORDS } from '../../resampling/methods'
import type { Plan } from '../../resampling/plan'
import { countOf, formatCount, listOf } from '../../text'
import type { TestResult } from '../analysis'
import { REFERENCES } from './references'

export function subtitleOf({ observations, frequency, from, to, riskFree, scale }: TestResult): string {
  const spacing = frequency === 'undated' || frequency === 'irregular' ? '' : `${frequency} `
  const excess = riskFree === null ? '' : `, in excess of ${riskFree}`
  return `${formatCount(observations)} ${spacing}${scale === 'level' ? 'values' : 'returns'}, ${from} to ${to}${excess}`
}

export function formatThreshold(threshold: number, { scale }: TestResult): string {
  return scale === 'level'
    ? formatNumber(threshold, 'statistic')
    : `${threshold.toFixed(2).replace('-', '−')}%`
}

export const atLevel = ({ alpha }: TestResult): string => `at the ${formatLevel(alpha)} level`

/** Withholds a verdict that the settings cannot support, and points to the warnings further down. */
export function qualified(verdict: VerdictBlock, { resampling, alpha, warnings }: TestResult): VerdictBlock {
  const pointer =
    warnings.length > 0
      ? ` See ${warnings.length > 1 ? `the ${warnings.length} warnings` : 'the warning'} below.`
      : ''
  const detail = verdict.detail + pointer
  const isRecentred = resampling.method === 'subsample' || resampling.recentre
  if (isRecentred && canReject(resampling, alpha)) return { ...verdict, detail }
  const sentence = `No valid verdict: ${isRecentred ? 'the draws are too few to reject anything' : 'the bootstrap is not recentred'}.`
  return {
    ...verdict,
    tone: 'caution',
    sentence,
    detail: `Taken at face value: ${verdict.sentence} ${detail}`,
  }
}

/** The warnings, then the method with every setting, then the sources to cite. */
export function closingBlocks(result: TestResult, method: string, references: readonly string[]): Block[] {
  const { warnings, resampling } = result
  const cited = [...references]
  if (resampling.method === 'stationary') cited.push(REFERENCES.politisRomano)
  if (resampling.method !== 'subsample' && resampling.automaticBlockSize) cited.push(REFERENCES.politisWhite)
  const warningBlocks: Block[] = [
    { type: 'heading', text: 'Warnings' },
    { type: 'notes', notes: warnings },
  ]
  return [
    ...(warnings.length > 0 ? warningBlocks : []),
    { type: 'heading', text: 'Method' },
    {
      type: 'paragraph',
      text: `${method} ${sampleSentences(result)} ${planSentences(resampling, result.seed)} The level is ${formatLevel(result.alpha)}. Computed by ${PRODUCT.name} ${PRODUCT.version}.`,
    },
    { type: 'heading', text: 'Sources to cite' },
    ...cited.map((text): Block => ({ type: 'paragraph', text })),
  ]
}

function sampleSentences(result: TestResult): string {
  const { dropped, mixes, scale } = result
  const left = [
    ...(dropped.rows > 0 ? [countOf(dropped.rows, 'row')] : []),
    ...(dropped.series.length > 0 ? [`the series ${listOf(dropped.series, Infinity)}`] : []),
  ]
  return [
    `The sample is ${subtitleOf(result)}${scale === 'percent' ? ', held in percent' : ''}.`,
    left.length > 0 ? `Left out for missing values: ${listOf(left)}.` : 'No value is missing.',
    ...mixes.map(({ name, weights }) => {
      const parts = Object.entries(weights).map(([series, weight]) => `${formatLevel(weight)} ${series}`)
      return `${name} is ${listOf(parts, Infinity)}, rebalanced each period.`
    }),
  ].join(' ')
}

function planSentences(plan: Plan, seed: number): string {
  if (plan.method === 'subsample') {
    const rule =
      plan.sizes.length > 1 ? ` The rule across sizes is the ${RULE_WORDS[plan.rule].toLowerCase()}.` : ''
    return `P-values come from subsampling, on every run of ${listOf(plan.sizes.map(String), Infinity, 'or')} consecutive rows.${rule}`
  }
  const blocks = `${plan.method === 'stationary' ? 'a mean' : 'a'} block size of ${plan.blockSize}${plan.automaticBlockSize ? ' (chosen automatically)' : ''}`
  const parts = [countOf(plan.draws, 'draw'), ...(plan.method === 'iid' ? [] : [blocks]), `seed ${seed}`]
  const label = METHOD_WORDS[plan.method].label.toLowerCase()
  return `P-values come from the ${label}, ${plan.recentre ? 'recentred' : 'not recentred'}, with ${listOf(parts)}. Rows are resampled whole, which keeps the dependence between series.`
}
