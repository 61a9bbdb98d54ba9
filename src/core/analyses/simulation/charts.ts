import { lineChart, type Line, type XY } from '../../document/charts'
import type { Chart } from '../../document/model'
import { countOf } from '../../text'
import { levelRule } from '../common/testCharts'
import type { Rate, SimulationResult } from './result'

const Y_NAME = 'Samples that reject (%)'

function linesOf(rates: readonly Rate[], pointsOf: (rate: Rate) => XY[]): Line[] {
  return [...new Set(rates.map(({ claim }) => claim))].map((name) => ({
    name,
    points: rates.filter(({ claim }) => claim === name).flatMap(pointsOf),
  }))
}

/** Each chart varies one thing, and holds the largest sample and the first block size. */
export function rateCharts({ rates, alpha }: SimulationResult): Chart[] {
  if (rates.length === 0) return []
  const [sampleSize, blockSize] = [Math.max(...rates.map((rate) => rate.sampleSize)), rates[0].blockSize]
  const ofLargest = rates.filter((rate) => rate.sampleSize === sampleSize)
  const [rows, blocks] = [countOf(sampleSize, 'row'), blockSize === null ? '' : `blocks of ${blockSize}`]
  const rules = [{ ...levelRule(alpha), y: 100 * alpha }]
  const against = (what: string, held: string, lines: Line[]): Chart[] =>
    lines[0].points.length < 2
      ? []
      : [
          {
            title: `By ${what.toLowerCase()}`,
            caption: `A true claim should stay at or below the level, and a false one should rise toward 100%.${held && ` With ${held}.`}`,
            option: lineChart({ xName: `${what} (rows)`, yName: Y_NAME, dotted: true, lines, rules }),
          },
        ]
  const byLevel = linesOf(
    ofLargest.filter((rate) => rate.blockSize === ofLargest[0].blockSize),
    (rate) => rate.byLevel.map(({ level, rate: share }): XY => [Math.round(100 * level), 100 * share]),
  )
  const ideal = { name: 'The level itself', points: byLevel[0].points.map(([level]): XY => [level, level]) }
  return [
    ...against(
      'Sample size',
      blocks,
      linesOf(
        rates.filter((rate) => rate.blockSize === blockSize),
        (rate) => [[rate.sampleSize, 100 * rate.rate]],
      ),
    ),
    ...against(
      'Block size',
      rows,
      linesOf(ofLargest, (rate) => [[rate.blockSize ?? 0, 100 * rate.rate]]),
    ),
    {
      title: 'By level',
      caption: `At every level, a true claim should be rejected no more often than the level says. With ${rows}${blocks && ` and ${blocks}`}.`,
      option: lineChart({ xName: 'Level (%)', yName: Y_NAME, lines: [...byLevel, ideal] }),
    },
  ]
}
