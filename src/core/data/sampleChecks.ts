// Checks a joined sample. Errors stop the analysis, and warnings point to a wrong unit or an unfair
// comparison.
import { InputError } from '../errors'
import { PERIODS_PER_YEAR, periodOf, type Frequency, type Timeline } from '../import/model/calendar'
import { coarseRuns, describeCoarseRun } from '../import/model/spacing'
import { isYearlyRate } from '../import/model/table'
import { stepRatioOf, isAutocorrelated } from '../import/units/persistence'
import { extent, indexOfMax, mean, standardDeviation, sum, TIE } from '../numeric'
import { namesOf, quote } from '../text'
import { currencyWarnings } from './checks/currencies'
import { seriesIn, type Recipe } from './lookup'
import { overlaps } from './period'
import type { NamedReturns, SampleSeries, SampleSummary } from './sampleModel'
import type { Series } from './source'

const FEW_ROWS = 50
/** A series that varies this many times less than another probably has the wrong unit, unless it is cash. */
const SUSPECT_SPREAD_RATIO = 40
/** Signs of cash: a yearly mean above 1.5 times the volatility, or an autocorrelation above 0.4. */
const CASH = { meanOverVolatility: 1.5, stepRatio: 1.1 }

export const areIdentical = (
  left: Pick<NamedReturns, 'returns'>,
  right: Pick<NamedReturns, 'returns'>,
): boolean => left.returns.every((value, row) => Math.abs(value - right.returns[row]) < TIE)

export function checkVaries({ name, returns }: NamedReturns, riskFree?: string): void {
  const [low, high] = extent(returns)
  if (!(Math.max(-low, high) < 1e100)) {
    throw new InputError(`${quote(name)} holds a number too large to compute with. Correct it in the file.`)
  }
  if (high - low >= TIE) return
  const when = riskFree === undefined ? '' : ` once ${quote(riskFree)} is subtracted`
  throw new InputError(
    `${quote(name)} is constant on the chosen rows${when}, so it cannot be tested. Leave it out, or check its column and the period.`,
  )
}

export function checkNamesDiffer(recipes: readonly Recipe[]): void {
  const repeated = recipes.find(
    ({ name }, index) => recipes.findIndex((other) => other.name === name) < index,
  )
  if (repeated)
    throw new InputError(`${quote(repeated.name)} is listed twice. Remove one, or give it another name.`)
}

/** Refuses a sample that mixes frequencies, as when a table changes from monthly to daily rows. */
export function checkOneSpacing(
  joined: Timeline,
  rows: Int32Array | readonly number[],
  series: readonly Series[],
): void {
  let used: Set<number> | undefined
  const usedPeriods = () =>
    (used ??= new Set(rows.map((row) => periodOf(joined.days[row], joined.frequency))))
  for (const [timeline, file] of new Map(series.map(({ timeline, file }) => [timeline, file]))) {
    const isUsed = (day: number): boolean => usedPeriods().has(periodOf(day, timeline.frequency))
    const run = coarseRuns(timeline).find(({ first, last }) =>
      timeline.days.subarray(first + 1, last + 1).some(isUsed),
    )
    if (!run) continue
    throw new InputError(
      `${file}: ${describeCoarseRun(run, timeline)} Choose a period of one frequency (from, to), or read just those rows (range).`,
    )
  }
}

/** Warns of series that are not comparable, such as excess returns beside total returns. */
export function recipeWarnings(recipes: readonly Recipe[], riskFree?: Series): string[] {
  const series = seriesIn(recipes)
  const excess = series.filter((one) => one.excess)
  const levels = series.filter(({ unit }) => unit === 'level')
  const warnings = recipes.flatMap(({ name, parts }) => {
    const total = sum(parts.map(({ weight }) => weight))
    if (Math.abs(total - 1) < 1e-6) return []
    return `The weights of ${quote(name)} add up to ${Number((total * 100).toFixed(4))}%, and are used as they are. Make them add up to 100% for a fully invested mix.`
  })
  if (!riskFree && excess.length > 0 && excess.length < series.length) {
    warnings.push(
      `Excess returns (${namesOf(excess)}) are set against total returns, which favours the latter. Subtract the risk-free rate (riskFree).`,
    )
  }
  if (levels.length > 0 && levels.length < series.length) {
    warnings.push(
      `Plain numbers (${namesOf(levels)}) are set against returns in percent. Check their unit (values).`,
    )
  }
  const unmarked = series.filter(({ mayBeExcess }) => mayBeExcess)
  if (riskFree && unmarked.length > 0) {
    warnings.push(
      `The risk-free rate is subtracted from ${namesOf(unmarked)}, although the file says “excess”. Say in the import preview whether it is taken off already (excess).`,
    )
  }
  const rates = series.filter(({ unit }) => isYearlyRate(unit))
  if (rates.length > 0) {
    warnings.push(
      `A yearly rate (${namesOf(rates)}) is tested as the interest that it pays. That suits cash, but leaves out all of a bond's gains and losses. For a bond, use a total return index.`,
    )
  }
  return [...warnings, ...currencyWarnings(riskFree ? [...series, riskFree] : series)]
}

/** Warns of sizes that point to a wrong unit, and of a short sample. */
export function sampleWarnings(columns: readonly SampleSeries[], summary: SampleSummary): string[] {
  const warnings: string[] = []
  if (summary.observations < FEW_ROWS) {
    warnings.push(
      `With only ${summary.observations} rows the results are rough. Use at least ${FEW_ROWS} if you can.`,
    )
  }
  warnings.push(...spreadWarnings(columns, summary.frequency))
  const ruined = summary.scale === 'percent' ? columns.filter(({ returns }) => extent(returns)[0] < -101) : []
  if (ruined.length > 0)
    warnings.push(`A period's loss exceeds 100% in ${namesOf(ruined)}. Check the unit (values).`)
  const autocorrelated = columns.filter(
    ({ bases, returns }) => bases.includes('plain') && isAutocorrelated(returns),
  )
  if (autocorrelated.length > 0) {
    warnings.push(
      `The plain numbers of ${namesOf(autocorrelated)} stay near their last value, as prices do, so a test of them compares levels and its p-values do not hold. If they are prices or an index, set the unit (values) to price.`,
    )
  }
  return warnings
}

/** Cash has a low volatility in any unit, so it must not trigger the warning on units. */
function isCash({ totalReturns }: SampleSeries, frequency: Frequency): boolean {
  const meanOverVolatility =
    (mean(totalReturns) / standardDeviation(totalReturns)) * Math.sqrt(PERIODS_PER_YEAR[frequency])
  return meanOverVolatility > CASH.meanOverVolatility || stepRatioOf(totalReturns) < CASH.stepRatio
}

export function spreadWarnings(columns: readonly SampleSeries[], frequency: Frequency): string[] {
  const spreads = columns.map(({ returns }) => standardDeviation(returns))
  const widest = indexOfMax(spreads)
  const ratios = spreads.map((spread, at) => {
    const ratio = spreads[widest] / spread
    return ratio > SUSPECT_SPREAD_RATIO && !isCash(columns[at], frequency) ? ratio : 0
  })
  const narrowest = indexOfMax(ratios)
  const ratio = ratios[narrowest]
  if (!ratio) return []
  return [
    `${quote(columns[widest].name)} varies ${Math.round(ratio)} times as much as ${quote(columns[narrowest].name)}. Check the unit (values) of both.`,
  ]
}

export function hindsightWarnings(summary: SampleSummary): string[] {
  const fitted = summary.mixes.filter((mix) => mix.fitted && overlaps(mix.fitted, summary))
  if (fitted.length === 0) return []
  return [
    `The weights of ${namesOf(fitted)} were fitted to rows that are used here too. That flatters them, and p-values do not allow for it. For a fair test, build on one period and test on another (from, to).`,
  ]
}
