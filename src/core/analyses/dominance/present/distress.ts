import { lineChart, type XY } from '../../../document/charts'
import { formatNumber } from '../../../document/format'
import { cell, folded, heading, type Block, type TableBlock } from '../../../document/model'
import { countOf } from '../../../text'
import { PARTIAL_MOMENT_LABELS, riskFormatOf } from '../../common/partialMoments'
import { pCell } from '../../common/pValues'
import { levelRule } from '../../common/testCharts'
import { formatSetting, withUnit } from '../../common/wording'
import { perUnit } from '../../performance/words'
import { claimOf, testsInFocus } from '../findings/pairVerdict'
import { decidingPValue } from '../pairTests/adjust'
import type { DistressTests, DominanceResult } from '../result'
import { scaleOf } from './scope'

/** More lines could not be told apart. */
const MOST_LINES = 8

/** How the answer changes with the threshold, where there are several. */
export function sweepBlocks(result: DominanceResult): Block[] {
  const { distress, ranking } = result
  if (!distress || distress.thresholds.length < 2) return []
  const runs = distress.thresholds.toSorted((one, other) => one.threshold - other.threshold)
  return [
    heading('At other thresholds'),
    ...(ranking
      ? [...worthByThreshold(runs, result), ranksByThreshold(runs, result)]
      : thresholdBlocks(distress, result)),
  ]
}

export function partialMomentBlocks(result: DominanceResult): Block[] {
  const { distress, ranking } = result
  if (!distress) return []
  const ofPair = ranking && distress.thresholds.length > 1 ? thresholdBlocks(distress, result) : []
  return folded('Distress and calm', [...ofPair, partialMomentsTable(distress, result)])
}

type Runs = DistressTests['thresholds']

/** Every series is worth less in deeper distress, so each is drawn relative to the best at that threshold. */
function worthByThreshold(runs: Runs, result: DominanceResult): Block[] {
  const { ranking = [] } = result
  if (runs.some((run) => run.ranking?.[0].ruledOut === undefined)) return []
  const lines = ranking.slice(0, MOST_LINES).map(({ name }) => ({
    name,
    points: runs.flatMap(({ threshold, ranking: ranked = [] }): XY[] => {
      const [best, own] = [ranked[0], ranked.find((one) => one.name === name)].map(
        (one) => one?.certaintyEquivalent,
      )
      return typeof best === 'number' && typeof own === 'number' ? [[threshold, own - best]] : []
    }),
  }))
  const option = lineChart({
    xName: withUnit('Distress threshold', result),
    yName: `Worth less that of the best (% ${perUnit(result)})`,
    dotted: true,
    lines,
  })
  const cut = ranking.length > MOST_LINES ? ` These are the first ${MOST_LINES} of the ranking.` : ''
  const caption = `A line at zero is the best at that threshold. Distress is deeper to the left.${cut}`
  return [
    {
      type: 'charts',
      charts: [{ title: 'Worth by distress threshold', caption, option, height: 220 + 20 * lines.length }],
    },
  ]
}

function ranksByThreshold(runs: Runs, result: DominanceResult): TableBlock {
  const rankInWords = (name: string, { ranking = [], undominated }: Runs[number]): string => {
    const rank = ranking.findIndex((one) => one.name === name)
    const findings = [ranking[rank].ruledOut && 'ruled out', !undominated.includes(name) && 'beaten']
    return [rank + 1, ...findings.filter(Boolean)].join(', ')
  }
  return {
    type: 'table',
    title: 'Rank at each threshold',
    columns: [
      'Series',
      ...runs.map((run) => `${formatSetting(run.threshold, result)} (${countOf(run.observations, 'row')})`),
    ],
    rows: (result.ranking ?? []).map(({ name }) => [name, ...runs.map((run) => rankInWords(name, run))]),
    note: '“Ruled out” is as best for the chosen investor, and “beaten” is shown for the whole class. Picking the threshold that suits a series overstates the evidence.',
  }
}

function thresholdBlocks(distress: DistressTests, result: DominanceResult): Block[] {
  const { alpha, adjustment } = result
  const runs = distress.thresholds
    .map((run) => ({ ...run, tests: testsInFocus(run.pairs, result) }))
    .sort((one, other) => one.threshold - other.threshold)
  const claims = runs[0].tests.map(claimOf)
  const pName = adjustment === 'none' ? 'p' : 'Adjusted p'
  const option = lineChart({
    xName: withUnit('Distress threshold', result),
    yName: `${pName}-value`,
    dotted: true,
    lines: claims.map((name, direction) => ({
      name,
      points: runs.map(({ threshold, tests }): XY => [
        threshold,
        decidingPValue(tests[direction], adjustment),
      ]),
    })),
    rules: [levelRule(alpha)],
  })
  const caption =
    'A claim is rejected where its line is under the level. Picking the threshold with the smallest p overstates the evidence.'
  return [
    { type: 'charts', charts: [{ title: 'P-value by distress threshold', caption, option }] },
    {
      type: 'table',
      title: 'Each threshold',
      columns: ['Threshold', 'Rows', ...claims.flatMap((claim) => [`${claim}: statistic`, pName])],
      rows: runs.map(({ threshold, observations, tests }) => [
        formatSetting(threshold, result),
        cell(observations, 'count'),
        ...tests.flatMap((test) => [
          cell(test.statistic, 'statistic'),
          pCell(decidingPValue(test, adjustment), result),
        ]),
      ]),
    },
  ]
}

function partialMomentsTable(
  { partialMoments, target, share }: DistressTests,
  result: DominanceResult,
): TableBlock {
  const weight = result.paired ? `, ${formatNumber(share, 'share')}` : ''
  return {
    type: 'table',
    title: `Lower partial moments${result.residuals ? ' of the residuals' : ''}, below a target of ${formatSetting(target, scaleOf(result))}`,
    columns: ['Measure (degree)', 'Series', 'All rows', 'In distress', 'In calm', 'Due to distress'],
    rows: [...partialMoments]
      .sort((one, other) => one.degree - other.degree)
      .map(({ series, degree, overall, distress, calm, distressPart }) => [
        `${PARTIAL_MOMENT_LABELS[degree]} (${degree})`,
        series,
        ...[overall, distress, calm].map((value) => cell(value, riskFormatOf(degree))),
        cell(distressPart, 'share'),
      ]),
    note: `All rows = λ × distress + (1 − λ) × calm, where λ is the share of rows in distress${weight}. The last column is the first term's part of the whole.`,
  }
}
