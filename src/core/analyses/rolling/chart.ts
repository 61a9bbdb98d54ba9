import { parseBound } from '../../data/period'
import { MILLISECONDS_PER_DAY } from '../../import/calendar'
import { lineChart, type XY } from '../../report/document/charts'
import { formatLevel } from '../../report/document/format'
import type { Chart } from '../../report/document/model'
import type { TestResult } from '../analysis'
import type { PlottedTest } from './roller'

const MOST_DOTS = 70
/** Bounds this near look like one line. */
const VISIBLE_GAP = 0.005

/** Undated rows are called "row 7". */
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
  const isBounded = windows.some(
    ({ tests: [{ pValue, pValueCeiling = pValue }] }) => pValueCeiling - pValue > VISIBLE_GAP,
  )
  if (isBounded)
    lines.push({ name: 'Proven ceiling on p', points: along(([test]) => test.pValueCeiling ?? test.pValue) })
  return {
    title: 'P-value over time',
    caption: [
      `Each window is plotted at its end. At or below the level, ${lines.length > 1 && !isBounded ? 'a' : 'the'} claim is rejected.`,
      ...(isBounded ? ['A rejection is proven only where the ceiling is below the level too.'] : []),
      ...(hasGaps ? ['A window without a dot could not be tested.'] : []),
    ].join(' '),
    height: 260,
    option: lineChart({
      xName: frequency === 'undated' ? 'Last row of the window' : 'End of the window',
      yName: 'p-value',
      isDated: frequency !== 'undated',
      xReach: positionOf(to),
      dotted: hasGaps || (rolling?.count ?? 0) <= MOST_DOTS,
      lines,
      rules: [{ y: alpha, label: `${formatLevel(alpha)} level` }],
    }),
  }
}
