import { onMask } from '../../data/distress'
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import type { RunContext } from '../../task'
import { quote, suggestNearest } from '../../text'
import { compareAll, type Comparison } from './compare'
import type { Pair } from './contest'
import type { DominanceOptions } from './options'
import type { DominanceResult, Focus } from './result'
import { chooseRows, type Rows } from './rows'
import { curvesTask } from './tasks'
import { testPairs } from './testPairs'

export async function computeDominance(
  options: DominanceOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<DominanceResult> {
  const rows = chooseRows(options, sources)
  const pair = pairInFocus(options, rows)
  // Charting another pair must not test all the pairs again.
  const compare = (): Promise<Comparison> => compareAll(options, rows, context)
  const comparison = await (context.remember?.(JSON.stringify({ ...options, focus: undefined }), compare) ??
    compare())
  return { ...comparison.result, focus: await focusOn(pair, comparison, context) }
}

function pairInFocus({ focus }: DominanceOptions, { entrants, summary }: Rows): Pair {
  if (!focus || focus.some((name) => summary.dropped.series.includes(name))) return [0, 1]
  const names = entrants.map(({ name }) => name)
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

async function focusOn(
  pair: Pair,
  { result, job, firstPair }: Comparison,
  { run }: RunContext,
): Promise<Focus> {
  const { contenders, masks, gauge } = job.contest
  const [a, b] = pair.map((index) => onMask(contenders[index].values, masks[contenders[index].timeline]))
  const ordered: Pair = [Math.min(...pair), Math.max(...pair)]
  // A pair alone meets the same resamples as it did among the others.
  const distributions =
    ordered[1] === 1
      ? firstPair
      : (await testPairs(job, [ordered], { run, progress: () => undefined })).firstPair
  const [forward, backward] = pair[0] < pair[1] ? distributions : [distributions[1], distributions[0]]
  const curves = await run(curvesTask, { a, b, gauge })
  return { a: result.series[pair[0]], b: result.series[pair[1]], curves, forward, backward }
}
