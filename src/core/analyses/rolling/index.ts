import type { SampleOptions } from '../../data/options'
import type { Source } from '../../data/source'
import { InputError, isRefusal, refusalOr, withoutRefusals, type Refusal } from '../../errors'
import { defineTask, forEachPiece, IN_THIS_THREAD, type RunContext } from '../../task'
import type { Analysis, TestResult } from '../analysis'
import { onOneThread, type CostModel } from '../common/cost'
import type { RollingOptions } from './options'
import { withWindows } from './present'
import type { RollingFields, RollingTest } from './rollingTest'
import { windowWarnings } from './warnings'
import { windowRowsOf, type WindowRows } from './windows'

/** Each task is sent a copy of all the data, so thousands of windows are grouped into at most this many tasks. */
const MOST_PIECES = 400

/** Also the cache key. It leaves out the pair in focus, since each window's result already holds every pair. */
const ofWindows = <Options>(options: Options): Options => ({ ...options, focus: undefined })

/**
 * Extends an analysis to run on rolling windows too, if its options ask for that. Each window runs the whole test on
 * one thread with the same seed, so it gives the same numbers as those rows tested alone.
 */
export function withRolling<
  Options extends SampleOptions & { rolling?: RollingOptions },
  Window extends TestResult,
  Result extends Window,
>(test: Analysis<Options, Result>, rollingTest: RollingTest<Options, Window, Result>) {
  const windowsTask = defineTask(
    `${rollingTest.kind}.windows`,
    async ({
      options,
      sources,
      spans,
    }: {
      options: Options
      sources: readonly Source[]
      spans: WindowRows[]
    }) => {
      const outcomes: (Window | Refusal)[] = []
      for (const span of spans) {
        const tested = async () =>
          rollingTest.trimmed(await test.compute({ ...options, span }, sources, IN_THIS_THREAD))
        outcomes.push(await refusalOr(tested))
      }
      return outcomes
    },
  )

  function planned(options: Options, rolling: RollingOptions, sources: readonly Source[]) {
    const sample = rollingTest.sampleOf(options, sources)
    const claims = rollingTest.claimCount(sample, options)
    return { sample, spans: windowRowsOf(rolling, sample.summary.observations, claims) }
  }

  async function compute(
    given: Options,
    sources: readonly Source[],
    context: RunContext,
  ): Promise<Result & RollingFields<Window>> {
    const { rolling } = given
    if (!rolling) return test.compute(given, sources, context)
    const { sample, spans } = planned(given, rolling, sources)
    const whole = await test.compute({ ...given, rolling: undefined }, sources, {
      ...context,
      progress: () => undefined,
    })

    const resultOf = (outcomes: readonly (Window | Refusal)[]): Result & Required<RollingFields<Window>> => {
      const windows = withoutRefusals(outcomes)
      const skippedWindows = outcomes.flatMap((outcome, index) => {
        const [start, end] = spans[index]
        return isRefusal(outcome)
          ? { from: sample.dateOf(start), to: sample.dateOf(end - 1), reason: outcome.refusal }
          : []
      })
      const warnings = [...whole.warnings, ...windowWarnings(whole, windows, skippedWindows)]
      return { ...whole, warnings, rolling: { ...rolling, count: spans.length }, windows, skippedWindows }
    }
    const options = ofWindows(given)
    const testAll = async (): Promise<(Window | Refusal)[]> => {
      const size = Math.ceil(spans.length / MOST_PIECES)
      const count = Math.ceil(spans.length / size)
      const pieces = new Array<(Window | Refusal)[] | undefined>(count).fill(undefined)
      const finishedPrefix = () =>
        pieces.slice(0, [...pieces, undefined].indexOf(undefined)).flatMap((piece) => piece ?? [])
      let done = 0
      context.progress(0, () => resultOf([]))
      await forEachPiece(count, async (piece) => {
        const input = { options, sources, spans: spans.slice(piece * size, (piece + 1) * size) }
        pieces[piece] = await context.run(windowsTask, input)
        context.progress(++done / count, () => resultOf(finishedPrefix()))
      })
      return finishedPrefix()
    }
    const result = resultOf(await (context.remember?.(JSON.stringify(options), testAll) ?? testAll()))
    if (result.windows.length > 0) return result
    const [{ from, to, reason }] = result.skippedWindows
    throw new InputError(
      `No window (rolling.window) can be tested. In the first, ${from} to ${to}: ${reason}`,
    )
  }

  const cost: CostModel<Options> = {
    sizeOf(options, sources) {
      // Windows that cannot be tested are refused at once, rather than after the user has agreed to wait.
      if (options.rolling) planned(options, options.rolling, sources)
      return test.cost.sizeOf(options, sources)
    },
    costOf(options, size, remembers) {
      const { rolling } = options
      const whole = test.cost.costOf({ ...options, rolling: undefined }, size, remembers)
      if (!rolling || remembers?.(JSON.stringify(ofWindows(options)))) return whole
      const { length } = windowRowsOf(rolling, size.rows, 1)
      const each = onOneThread(test.cost.costOf(options, { ...size, rows: rolling.window }))
      return { ...whole, parallel: whole.parallel + length * each }
    },
  }

  return {
    tasks: [...test.tasks, windowsTask],
    cost,
    compute,
    present: (result: Result & RollingFields<Window>) =>
      withWindows(test.present(result), result, rollingTest),
  }
}
