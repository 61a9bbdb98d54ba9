import { parseBound } from '../../data/period'
import { lineChart, type XY } from '../../document/charts'
import type { Chart } from '../../document/model'
import { MILLISECONDS_PER_DAY } from '../../import/model/calendar'
import { rejects } from '../../resampling/inference'
import { quote } from '../../text'
import type { TestResult } from '../analysis'
import { levelRule } from '../common/testCharts'
import type { PlottedTest } from './rollingTest'

const MOST_DOTS = 70
const DECIDING = 'Deciding p'

/** An undated row has a label such as "row 7", whose number is used. */
function positionOf(date: string): number {
  const parsed = parseBound(date)
  return parsed ? parsed.day * MILLISECONDS_PER_DAY : Number(date.replace(/\D/g, ''))
}

export function pValueChart(
  windows: readonly { to: string; tests: PlottedTest[] }[],
  { alpha, to, frequency, rolling }: TestResult,
  hasGaps: boolean,
): Chart {
  const along = (valueOf: (tests: PlottedTest[]) => number): XY[] =>
    windows.map((window) => [positionOf(window.to), valueOf(window.tests)])
  const lines = windows[0].tests.map(({ claim }, index) => ({
    name: claim,
    points: along((tests) => tests[index].pValue),
  }))
  const isUnsettled = windows.some(
    ({ tests: [{ pValue, pValueUpperBound = pValue }] }) =>
      rejects(pValue, alpha) !== rejects(pValueUpperBound, alpha),
  )
  const hasSecondStep = windows.some(({ tests: [test] }) => test.pValueOfFixedMixes !== undefined)
  if (isUnsettled || hasSecondStep)
    lines.push({
      name: hasSecondStep ? DECIDING : 'Proven upper bound on p',
      points: along(([test]) => Math.min(test.pValueUpperBound ?? test.pValue, test.pValueOfFixedMixes ?? 1)),
    })
  const reading = hasSecondStep
    ? [
        `The claim is rejected where the line ${quote(DECIDING)} is at or below the level.`,
        'That is the proven upper bound on the search’s p, or the p of the fixed mixes where they were tested and give less.',
      ]
    : [
        `At or below the level, ${lines.length > 1 && !isUnsettled ? 'a' : 'the'} claim is rejected.`,
        ...(isUnsettled ? ['A rejection is proven only where the upper bound is below the level too.'] : []),
      ]
  return {
    title: 'P-value over time',
    caption: [
      'Each window is plotted at its end.',
      ...reading,
      ...(hasGaps ? ['A window without a dot could not be tested.'] : []),
    ].join(' '),
    height: 290,
    option: lineChart({
      xName: frequency === 'undated' ? 'Last row of the window' : 'End of the window',
      yName: 'p-value',
      isDated: frequency !== 'undated',
      xReach: positionOf(to),
      dotted: hasGaps || (rolling?.count ?? 0) <= MOST_DOTS,
      lines,
      rules: [levelRule(alpha)],
    }),
  }
}
