import { buildSample, type NamedReturns } from '../../data/sample'
import { areIdentical } from '../../data/sampleChecks'
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import { extent, range } from '../../numeric'
import { drawsForHolm, holmAdjusted } from '../../resampling/holm'
import { infer, rejects, type TestSetting } from '../../resampling/inference'
import { resolvePlan } from '../../resampling/plan'
import { resamplingWarnings } from '../../resampling/warnings'
import type { RunContext } from '../../task'
import { formatCount, quote, suggestNearest } from '../../text'
import type { DominanceOptions } from './options'
import type { DominanceResult, Maximality } from './result'
import { curvesTask } from './tasks'
import { testPairs, type DirectedTest } from './testPairs'

export async function computeDominance(
  options: DominanceOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<DominanceResult> {
  const { kind, criterion, alpha, seed } = options
  const sample = buildSample(sources, options, {
    required: [],
    list: options.series,
    fewestListed: 2,
    listName: 'series',
  })
  const names = sample.listed.map(({ name }) => name)
  const columns = sample.listed.map(({ returns }) => returns)
  const pairs = range(names.length).flatMap((a) =>
    range(names.length)
      .slice(a + 1)
      .map((b): [number, number] => [a, b]),
  )
  checkDistinct(sample.listed, pairs)
  const [a, b] = focusOf(options, names, sample.summary.dropped.series)

  const plan = await resolvePlan(options.resampling, { columns, pairs }, context.run)
  const setting = { plan, rows: sample.summary.observations, alpha }
  const [{ tests, minima }, curves] = await Promise.all([
    testPairs({ ...setting, columns, pairs, criterion, seed, focus: [a, b] }, context),
    context.run(curvesTask, { a: columns[a], b: columns[b], criterion }),
  ])
  const [forward, backward] = [a, b].flatMap(
    (from) => tests.find((test) => test.a === from && test.distribution)?.distribution ?? [],
  )
  const { holm, adjustment, warnings } = adjust(tests, setting)
  const deciding = adjustment === 'holm' && holm ? holm : tests.map(({ pValue }) => pValue)
  return {
    kind,
    criterion,
    series: names,
    ...sample.summary,
    alpha,
    seed,
    resampling: plan,
    adjustment,
    pairs: tests.map((test, index) => ({
      a: names[test.a],
      b: names[test.b],
      statistic: test.statistic,
      pValue: test.pValue,
      pValueHolm: holm?.[index],
      rejected: rejects(deciding[index], alpha),
      pValueStandardError: test.pValueStandardError,
      criticalValues: test.criticalValues,
      threshold: test.threshold,
    })),
    maximality: maximalityOf(tests, minima, setting),
    warnings: [...sample.warnings, ...resamplingWarnings(options.resampling, setting, deciding), ...warnings],
    focus: { a: names[a], b: names[b], curves, forward, backward },
  }
}

function checkDistinct(series: readonly NamedReturns[], pairs: readonly [number, number][]): void {
  const twins = pairs.find(([a, b]) => areIdentical(series[a], series[b]))
  if (!twins) return
  const [a, b] = twins.map((index) => quote(series[index].name))
  throw new InputError(
    `${a} and ${b} have the same returns on the chosen rows, so there is nothing to compare. Leave one out.`,
  )
}

function focusOf(
  { focus }: DominanceOptions,
  names: readonly string[],
  dropped: readonly string[],
): number[] {
  if (!focus || focus.some((name) => dropped.includes(name))) return [0, 1]
  const unknown = focus.find((name) => !names.includes(name))
  if (unknown !== undefined) {
    throw new InputError(
      `The pair to chart (focus) names ${quote(unknown)}, which is not compared. ${suggestNearest(unknown, names)}`,
    )
  }
  if (focus[0] === focus[1])
    throw new InputError('The pair to chart (focus) names one series twice. Choose two.')
  return focus.map((name) => names.indexOf(name))
}

function adjust(
  tests: readonly DirectedTest[],
  { plan, alpha }: TestSetting,
): Pick<DominanceResult, 'adjustment' | 'warnings'> & { holm?: number[] } {
  if (tests.length === 2) return { adjustment: 'none', warnings: [] }
  const holm = holmAdjusted(tests.map(({ pValue }) => pValue))
  const needed = drawsForHolm(tests.length, alpha)
  if (plan.method === 'subsample') {
    const caution =
      'Subsamples overlap, so they cannot measure very small p-values, and the adjustment for many tests is too lenient. Confirm the pairs with a bootstrap.'
    return { holm, adjustment: 'holm', warnings: [caution] }
  }
  if (plan.draws >= needed) return { holm, adjustment: 'holm', warnings: [] }
  const warning = `The verdicts are not adjusted for making ${formatCount(tests.length)} tests at once, so some rejections may be chance. Use at least ${formatCount(needed)} draws to adjust them.`
  return { holm, adjustment: 'none', warnings: [warning] }
}

/** The recentred minimum rejects a true null far too often, so a bootstrap takes the largest pairwise p-value. */
function maximalityOf(
  tests: readonly DirectedTest[],
  minima: Float64Array,
  setting: TestSetting,
): Maximality {
  const [statistic] = extent(tests.map((test) => test.statistic))
  const ofMinimum = infer(statistic, minima, setting).pValue
  const isBootstrap = setting.plan.method !== 'subsample'
  const pValue = isBootstrap ? extent(tests.map((test) => test.pValue))[1] : ofMinimum
  return {
    statistic,
    pValue,
    pValuePublished: isBootstrap ? ofMinimum : undefined,
    rejected: rejects(pValue, setting.alpha),
  }
}
