import { onMask } from '../../data/distress'
import type { SampleOptions } from '../../data/options'
import type { Source } from '../../data/source'
import { isBehavioural } from '../../dominance/criteria'
import { InputError } from '../../errors'
import type { RunContext } from '../../task'
import { quote, suggestNearest } from '../../text'
import type { Appraisal } from '../performance/compute'
import { compareAll, type Meanwhile, type PairwiseResults } from './compare'
import { appraise, rankingOf, recordsCompared, type Appraised } from './findings/ranking'
import { testsKeyOf, type DominanceOptions } from './options'
import type { Pair } from './pairTests/problem'
import { curvesTask } from './pairTests/tasks'
import { testPairs } from './pairTests/testPairs'
import type { DominanceResult, Focus } from './result'
import { chooseRows, type Rows } from './rows'

export const computeDominance = async (
  options: DominanceOptions & SampleOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<DominanceResult> => compareOnRows(options, chooseRows(options, sources), context)

export async function compareOnRows(
  options: DominanceOptions & SampleOptions,
  rows: Rows,
  context: RunContext,
): Promise<DominanceResult> {
  const named = pairNamed(options, rows)
  let appraising: Promise<Appraised[]> | undefined
  const appraiseOnce: Meanwhile<Appraised[]> = (jobs, sample) =>
    (appraising ??= Promise.all(
      jobs.map((job) =>
        appraise(recordsCompared(rows, job.problem, sample), job, options.riskAversion, context),
      ),
    ))
  const compare = (): Promise<PairwiseResults> => compareAll(options, rows, context, appraiseOnce)
  const comparison = await (context.remember?.(testsKeyOf(options), compare) ?? compare())
  const { result, jobs } = comparison
  const { series, distress } = result

  const appraised = await appraiseOnce(jobs, result)
  const [{ appraisal }] = appraised
  const rankings = (distress?.thresholds ?? [result]).map((findings, index) =>
    series.length > 2 ? rankingOf(series, findings, appraised[index]) : undefined,
  )
  const [ranking] = rankings
  const leaders = ranking?.map(({ name }) => series.indexOf(name)) ?? [0, 1]
  const pair: Pair = named ?? (options.focus === 'ranking' ? [leaders[0], leaders[1]] : [0, 1])
  return {
    ...result,
    ...appraisal.figures,
    ranking,
    distress: distress && {
      ...distress,
      thresholds: distress.thresholds.map((run, index) => ({ ...run, ranking: rankings[index] })),
    },
    focus: await focusOn(pair, comparison, options.span ? undefined : appraisal, context),
  }
}

function pairNamed({ focus }: DominanceOptions, { inputSeries, summary }: Rows): Pair | undefined {
  if (!Array.isArray(focus) || focus.some((name) => summary.dropped.series.includes(name))) return undefined
  const names = inputSeries.map(({ name }) => name)
  const unknown = focus.find((name) => !names.includes(name))
  if (unknown !== undefined) {
    throw new InputError(
      `The pair to chart (focus) names ${quote(unknown)}, which is not compared. ${suggestNearest(unknown, names)}`,
    )
  }
  if (focus[0] === focus[1])
    throw new InputError('The pair to chart (focus) names one series twice. Choose two.')
  return [names.indexOf(focus[0]), names.indexOf(focus[1])]
}

/** The details of the pair in focus. A rolling window has no charts, and so passes no `appraisal`. */
async function focusOn(
  pair: Pair,
  { result, jobs: [job], firstPair }: PairwiseResults,
  appraisal: Appraisal | undefined,
  { run }: RunContext,
): Promise<Focus> {
  const { problem, bootstrap, seed, alpha } = job
  const { comparedSeries, masks, criterionRange } = problem
  const [a, b] = pair.map((index) =>
    onMask(comparedSeries[index].values, masks[comparedSeries[index].timeline]),
  )
  const ordered: Pair = [Math.min(...pair), Math.max(...pair)]
  const [tested, curves, worthAndGrowth] = await Promise.all([
    // Only the first pair's distributions were kept. Any other pair is tested again, on the same resamples.
    ordered[1] === 1 ? { firstPair } : testPairs(job, [ordered], { run, progress: () => undefined }),
    run(curvesTask, { a, b, criterionRange }),
    appraisal?.worthAndGrowth(
      pair,
      isBehavioural(criterionRange.criterion) ? undefined : { plan: bootstrap, seed, alpha },
    ),
  ])
  const [forward, backward] = pair[0] < pair[1] ? tested.firstPair : tested.firstPair.toReversed()
  return {
    a: result.series[pair[0]],
    b: result.series[pair[1]],
    curves,
    forward,
    backward,
    ...worthAndGrowth,
  }
}
