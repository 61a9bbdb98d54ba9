import type { Block, Chart } from '../../document/model'
import { pointChart, type PointGroup } from '../../document/pointChart'
import { withUnit } from '../common/wording'
import type { DescribeResult, Description } from './result'
import { namesInVerdict } from './verdict'

/** A briefing's small chart has no room for more names. */
const MOST_NAMED_IN_BRIEFING = 8

const HOW_TO_READ =
  'Up and to the left is better. The line is the least standard deviation of any long-only mix at each mean, with hindsight.'

const groupOf = (name: string, members: readonly Description[]): PointGroup => ({
  name,
  symbol: 'circle',
  points: members.map((one) => ({ name: one.name, at: [one.standardDeviation, one.mean] })),
})

const frontierAmong = (groups: PointGroup[], result: DescribeResult) =>
  pointChart({
    xName: withUnit('Standard deviation', result),
    yName: withUnit('Mean', result),
    line: {
      name: 'Frontier',
      points: result.frontier.map(({ standardDeviation, mean }) => [standardDeviation, mean]),
    },
    groups,
  })

/** Nothing for a single series. */
export function frontierCharts(result: DescribeResult): Chart[] {
  const { series, frontier } = result
  if (frontier.length === 0) return []
  const option = frontierAmong([groupOf('Series', series)], result)
  const height = Math.min(400, 280 + 8 * series.length)
  return [{ title: 'Mean-variance frontier', caption: HOW_TO_READ, option, height }]
}

/** For a briefing: every series' mean and risk, and the growth of the two that were worth most. */
export function chartsOfMany(result: DescribeResult, ofBest: readonly Block[]): Chart[] {
  const growth = ofBest.flatMap((block) => (block.type === 'charts' ? block.charts : [])).slice(-1)
  const isCrowded = result.series.length > MOST_NAMED_IN_BRIEFING && result.frontier.length > 0
  return [
    ...(isCrowded ? [frontierOfVerdict(result)] : frontierCharts(result)),
    ...growth.map((chart) => ({ ...chart, caption: `${chart.caption} These two were worth most.` })),
  ]
}

/** Its title differs from the full chart's, so that one stays in the appendix. */
function frontierOfVerdict(result: DescribeResult): Chart {
  const named = namesInVerdict(result)
  const inVerdict = result.series.filter(({ name }) => named.has(name))
  const others = result.series.filter(({ name }) => !named.has(name)).map((one) => ({ ...one, name: '' }))
  return {
    title: `Mean and risk of all ${result.series.length} series`,
    caption: HOW_TO_READ,
    option: frontierAmong([groupOf('Others', others), groupOf('Named in the answer', inVerdict)], result),
  }
}
