import type { XY } from '../../document/charts'
import type { Block, Chart } from '../../document/model'
import { pointChart, type PointGroup } from '../../document/pointChart'
import { spanOf, withSpan } from '../performance/words'
import type { DescribeResult, Description } from './result'
import { namesInVerdict } from './verdict'

/** The names that a briefing's chart has room for, at half of the page's width and at all of it. */
const MOST_NAMED = { halfWidth: 8, fullWidth: 15 }

const HOW_TO_READ =
  'Up and to the left is better. The line is the least standard deviation of any long-only mix at each mean, with hindsight.'

/** For a year where the rows make up years, as in the table of performance. */
function placeOf(
  { standardDeviation, mean }: DescribeResult['frontier'][number],
  result: DescribeResult,
): XY {
  const { periods } = spanOf(result)
  return [standardDeviation * Math.sqrt(periods), mean * periods]
}

const groupOf = (name: string, members: readonly Description[], result: DescribeResult): PointGroup => ({
  name,
  symbol: 'circle',
  points: members.map((one) => ({ name: one.name, at: placeOf(one, result) })),
})

const frontierAmong = (groups: PointGroup[], result: DescribeResult) =>
  pointChart({
    xName: withSpan('Standard deviation', result),
    yName: withSpan('Mean', result),
    line: {
      name: 'Frontier',
      points: result.frontier.map((point) => placeOf(point, result)),
    },
    groups,
  })

/** Nothing for a single series. */
export function frontierCharts(result: DescribeResult): Chart[] {
  const { series, frontier } = result
  if (frontier.length === 0) return []
  const option = frontierAmong([groupOf('Series', series, result)], result)
  const height = Math.min(400, 280 + 8 * series.length)
  return [{ title: 'Mean-variance frontier', caption: HOW_TO_READ, option, height }]
}

/** For a briefing: every series' mean and risk, and if the names leave room, the growth of the two that were worth most. */
export function chartsOfMany(result: DescribeResult, ofBest: readonly Block[]): Chart[] {
  const growth = ofBest.flatMap((block) => (block.type === 'charts' ? block.charts : [])).slice(-1)
  const { length } = result.series
  const isCrowded = length > MOST_NAMED.halfWidth && result.frontier.length > 0
  if (isCrowded && length <= MOST_NAMED.fullWidth) return frontierCharts(result)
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
    option: frontierAmong(
      [groupOf('Others', others, result), groupOf('Named in the answer', inVerdict, result)],
      result,
    ),
  }
}
