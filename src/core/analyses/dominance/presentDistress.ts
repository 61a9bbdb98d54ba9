import { lineChart, type XY } from '../../report/document/charts'
import { formatNumber } from '../../report/document/format'
import { cell, type Block, type TableBlock } from '../../report/document/model'
import { PARTIAL_MOMENT_LABELS, riskFormatOf } from '../common/partialMoments'
import { levelRule } from '../common/testCharts'
import { formatSetting, withUnit } from '../common/wording'
import { decidingPValue } from './adjust'
import { claimOf, testsInFocus } from './readings'
import type { DistressTests, DominanceResult } from './result'
import { scaleOf } from './scope'

export function distressBlocks(result: DominanceResult): Block[] {
  const { distress } = result
  if (!distress) return []
  return [
    { type: 'heading', text: 'Distress and calm' },
    ...(distress.thresholds.length > 1 ? thresholdBlocks(distress, result) : []),
    partialMomentsTable(distress, result),
  ]
}

function thresholdBlocks(distress: DistressTests, result: DominanceResult): Block[] {
  const { alpha, adjustment } = result
  const runs = distress.thresholds
    .map((run) => ({ ...run, tests: testsInFocus(run.pairs, result) }))
    .sort((one, other) => one.threshold - other.threshold)
  const claims = runs[0].tests.map(claimOf)
  const pName = adjustment === 'holm' ? 'Holm p' : 'p'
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
          cell(decidingPValue(test, adjustment), 'pValue'),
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
