import { lineChart, type XY } from '../../document/charts'
import type { Chart } from '../../document/model'
import type { RiskPoint } from '../../portfolio/minimumRisk/leastRisk'
import { spanOf, withSpan } from '../performance/words'
import type { SpanningResult } from './result'
import { addedInWords } from './words'

export function frontiersChart(result: SpanningResult): Chart[] {
  const { frontiers, scale, riskFree } = result
  if (!frontiers) return []
  const { periods } = spanOf(result)
  const pointsOf = (frontier: RiskPoint[]): XY[] =>
    frontier.map(({ risk, mean }) => [Math.sqrt(periods * risk), periods * mean])
  const isLevel = scale === 'level'
  const narrow = { name: 'Held now', points: pointsOf(frontiers.without) }
  const wide = { name: `With ${addedInWords(result)}`, points: pointsOf(frontiers.with) }
  // A frontier of one point needs a dot, and is drawn last so that the other cannot hide it.
  const isPoint = narrow.points.length === 1
  return [
    {
      title: 'Both frontiers, with hindsight',
      caption: `The highest mean at each ${isLevel ? 'standard deviation' : 'volatility'}: up and to the left is better. A wider choice can only move the line that way, so a gap alone proves nothing.`,
      option: lineChart({
        xName: withSpan(isLevel ? 'Standard deviation' : 'Volatility', result),
        yName: withSpan(isLevel ? 'Mean' : `Mean ${riskFree === null ? '' : 'excess '}return`, result),
        dotted: isPoint || wide.points.length === 1,
        lines: isPoint ? [wide, narrow] : [narrow, wide],
      }),
    },
  ]
}
