import { formatLevel } from '../../../document/format'
import { cell, type Chart, type TableBlock, type TableCell } from '../../../document/model'
import { rankingChart } from '../../../document/rankingChart'
import { range } from '../../../numeric'
import { comparableFigures } from '../../performance/result'
import { percentCell, worthMeaning } from '../../performance/table'
import { investorOf, perUnit } from '../../performance/words'
import { tiersIn } from '../findings/firstRelease'
import type { DominanceResult } from '../result'

/** More bars than this could not be named on half a page. */
const MOST_BARS = 15

type Column = [heading: string, cellOf: (name: string, rank: number) => TableCell]

/** A result of the first release has no ranking, and goes by the sample's tiers. */
export const rankedNames = (result: DominanceResult): string[] =>
  result.ranking?.map(({ name }) => name) ?? tiersIn(result).flat()

export function rankingTable(result: DominanceResult): TableBlock {
  const { pairs, ranking, alpha } = result
  const tiers = tiersIn(result)
  const hasRankingTests = ranking?.[0].ruledOut !== undefined
  const timesBeaten = new Map<string, number>()
  for (const { b, shown } of pairs) if (shown) timesBeaten.set(b, 1 + (timesBeaten.get(b) ?? 0))
  const tested: Column[] = [['Shown beaten by', (name) => cell(timesBeaten.get(name) ?? 0, 'count')]]
  const columns: Column[] = [
    ['Series', (name) => name],
    ...(hasRankingTests ? rankingTestColumns(result) : []),
    ...figureColumns(result),
    ['Tier in sample', (name) => cell(1 + tiers.findIndex((tier) => tier.includes(name)), 'count')],
    ...(timesBeaten.size > 0 ? tested : []),
  ]
  const ofWorth = `${worthMeaning(result)} “From” and “To” give its ${formatLevel(1 - alpha)} interval. A series that is not ruled out may just have a noisy record.`
  return {
    type: 'table',
    title: hasRankingTests ? 'Ranking by worth' : 'Ranking in this sample',
    isKey: true,
    columns: columns.map(([heading]) => heading),
    rows: rankedNames(result).map((name, rank) => columns.map(([, cellOf]) => cellOf(name, rank))),
    importance: { order: range(result.series.length), words: 'the top of the ranking' },
    note: [
      ...(hasRankingTests ? [ofWorth] : []),
      ...basisOf(result),
      'Tier 1 holds the series that none dominates in the sample, tier 2 those of the rest, and so on; that is no test.',
    ].join(' '),
  }
}

/** The subtitle says “in excess of”, which is true of the tests, but as a rule not of the figures. */
function basisOf({ riskFree, performance, excessPerformance, residuals }: DominanceResult): string[] {
  if (riskFree === null || !performance || residuals) return []
  return [`${riskFree} is ${excessPerformance ? '' : 'not '}taken off worth and return.`]
}

/** Nothing for a ranking without intervals. */
export function rankingCharts(result: DominanceResult): Chart[] {
  const { ranking = [], alpha } = result
  const items = ranking.flatMap(({ name, certaintyEquivalent: value, low, high }) =>
    typeof value === 'number' && typeof low === 'number' && typeof high === 'number'
      ? { name, value, low, high }
      : [],
  )
  if (items.length === 0) return []
  const cut = items.length > MOST_BARS ? ` These are the first ${MOST_BARS} of ${ranking.length}.` : ''
  return [
    {
      title: 'The ranking, and how sure it is',
      caption: `What each was worth to ${investorOf(result)}. The line is its ${formatLevel(1 - alpha)} interval.${cut}`,
      option: rankingChart(`Worth (% ${perUnit(result)})`, items.slice(0, MOST_BARS)),
    },
  ]
}

function rankingTestColumns(result: DominanceResult): Column[] {
  const { ranking = [] } = result
  return [
    [`Worth ${perUnit(result)}`, (_, rank) => percentCell(ranking[rank].certaintyEquivalent, result)],
    ['From', (_, rank) => percentCell(ranking[rank].low, result)],
    ['To', (_, rank) => percentCell(ranking[rank].high, result)],
    [
      'Ruled out as best',
      (_, rank) => (ranking[rank].ruledOut === undefined ? '–' : ranking[rank].ruledOut ? 'Yes' : 'No'),
    ],
  ]
}

function figureColumns(result: DominanceResult): Column[] {
  const { series, ranking, means, distress, residuals } = result
  const figures = comparableFigures(result)
  if (!figures)
    return ranking && !residuals?.garch
      ? [['Mean', (name) => cell(means[series.indexOf(name)], 'statistic')]]
      : []
  const of =
    (key: 'annualReturn' | 'annualVolatility' | 'maximumDrawdown' | 'expectedShortfall') => (name: string) =>
      percentCell(figures[series.indexOf(name)][key], result)
  return [
    [`Return ${perUnit(result)}`, of('annualReturn')],
    ['Volatility', of('annualVolatility')],
    distress ? ['Worst 5%', of('expectedShortfall')] : ['Largest fall', of('maximumDrawdown')],
  ]
}
