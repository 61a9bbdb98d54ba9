import { cell, type TableBlock, type TableCell } from '../../document/model'
import { orderBy } from '../../document/shorten'
import type { Performance } from '../../performance/figures'
import { DEFAULTS } from '../../resampling/methods'
import { countOf } from '../../text'
import { periodName } from '../common/wording'
import { comparableFigures, type WorthAndGrowth } from './result'
import { investorOf, isYearly, perUnit, type ResultWithFigures } from './words'

/** Figures per period are small, and get a digit more. */
export const percentCell = (percent: number | null | undefined, result: ResultWithFigures): TableCell =>
  cell(typeof percent === 'number' ? percent / 100 : null, isYearly(result) ? 'share' : 'fineShare')

export const worthMeaning = (result: ResultWithFigures): string =>
  `Worth is the certainty equivalent: the sure return that ${investorOf(result)} would take instead.`

function basisNote({
  riskFree,
  excessPerformance,
  residuals,
}: ResultWithFigures & { residuals?: unknown }): string {
  if (residuals) return 'All are figures of the residuals.'
  if (riskFree === null) return 'The two ratios have no risk-free rate taken off.'
  return excessPerformance
    ? `All are in excess of ${riskFree}, as some of the series are excess returns already.`
    : `${riskFree} is taken off for the two ratios only.`
}

/** Nothing for a result without figures. `names` picks and orders the rows. */
export function performanceTable(
  result: ResultWithFigures,
  names?: readonly string[],
  { hasWorth = true } = {},
): TableBlock[] {
  const all = comparableFigures(result)
  if (!all) return []
  const shown = names ? names.flatMap((wanted) => all.find(({ name }) => name === wanted) ?? []) : all
  const percent = (key: keyof Omit<Performance, 'name'>) => (one: Performance) =>
    percentCell(one[key], result)
  const columns: [heading: string, cellOf: (one: Performance) => TableCell][] = [
    [`Return ${perUnit(result)}`, percent('annualReturn')],
    ['Volatility', percent('annualVolatility')],
    ['Largest fall', percent('maximumDrawdown')],
    [`Worst 5% of ${periodName(result)}s`, percent('expectedShortfall')],
    ['Sharpe ratio', ({ sharpe }) => cell(sharpe, 'decimal')],
    ['Sortino ratio', ({ sortino }) => cell(sortino, 'decimal')],
    [`Worth ${perUnit(result)}`, percent('certaintyEquivalent')],
  ]
  const kept = columns
    .slice(0, hasWorth ? undefined : -1)
    .filter(([heading]) => !(result.distress && heading === 'Largest fall'))
  const hasGaps = shown.some(({ annualReturn }) => annualReturn === null)
  return [
    {
      type: 'table',
      title: result.distress ? 'Performance in distress' : 'Performance',
      isKey: true,
      columns: ['Series', ...kept.map(([heading]) => heading)],
      rows: shown.map((one) => [one.name, ...kept.map(([, cellOf]) => cellOf(one))]),
      importance: {
        order: orderBy(shown, ({ certaintyEquivalent }) => -(certaintyEquivalent ?? -Number.MAX_VALUE)),
        words: 'those worth most',
      },
      note: [
        ...(hasWorth ? [worthMeaning(result)] : []),
        basisNote(result),
        ...(hasGaps
          ? ['Plain numbers, and a series that lost 100% in one period, cannot be compounded.']
          : []),
      ].join(' '),
    },
  ]
}

/** For an analysis that has no resampling of its own. */
export const defaultBandMethod = ({ worth }: WorthAndGrowth): string[] =>
  worth
    ? [
        `The band is from the default bootstrap, with ${countOf(DEFAULTS.draws, 'draw')} and seed ${DEFAULTS.seed}.`,
      ]
    : []

export const performanceMethod = ({ performance, periodsPerYear = 1 }: ResultWithFigures): string[] =>
  performance
    ? [
        `Returns are compounded${periodsPerYear > 1 ? `, with ${periodsPerYear} periods in a year` : ''}; the worst 5% is their mean, or expected shortfall; and worth is for constant relative risk aversion.`,
      ]
    : []
