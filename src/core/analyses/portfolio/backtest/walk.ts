// Runs the fits on the pool, and holds their weights in order.
import type { Sample } from '../../../data/sample'
import { isRefusal, type Refusal } from '../../../errors'
import { chunksOf, clamp } from '../../../numeric'
import { forEachPiece, type RunContext } from '../../../task'
import type { Aim } from '../aim'
import type { HeldToday } from '../heldToday'
import type { PortfolioOptions } from '../options'
import { fitsTask, type Fit, type FitJob } from './fits'
import { Ledger, type Trading } from './ledger'
import type { FitWindow } from './schedule'

/** A task takes several windows to save on copying, but few enough to balance the threads and to report progress. */
const TASKS = { forEachThread: 8, mostWindows: 16 }

export interface Plan extends Trading {
  sample: Sample
  windows: FitWindow[]
  options: PortfolioOptions
  aim: Aim
  heldToday?: HeldToday
}

export interface Walk {
  /** For each window. */
  fits: (Fit | Refusal)[]
  /** For each window, the weights that were held next. */
  weights: (readonly number[])[]
  ledger: Ledger
}

export const heldByName = ({ listed }: Sample, weights: readonly number[]): Record<string, number> =>
  Object.fromEntries(
    listed.flatMap(({ name }, asset) => (weights[asset] === 0 ? [] : [[name, weights[asset]]])),
  )

export async function walkForward(plan: Plan, context: RunContext): Promise<Walk> {
  const { sample, windows, options, heldToday } = plan
  const ledger = new Ledger(sample.listed, sample.rate, plan)
  // Under a limit on trading each fit depends on the one before it, so they cannot run side by side.
  const fits = options.maximumTrade === undefined ? await fitAll(plan, context) : []
  const weights: Walk['weights'] = []
  for (const [index, window] of windows.entries()) {
    const next = windows.at(index + 1)
    if (options.maximumTrade !== undefined) {
      const held = (next ? undefined : heldToday?.weights) ?? heldByName(sample, ledger.held)
      const tradeLimit = Object.keys(held).length > 0 ? { most: options.maximumTrade, held } : undefined
      fits.push(...(await context.run(fitsTask, { ...jobOf(plan, [window]), tradeLimit })))
      context.progress(fits.length / windows.length)
    }
    const fit = fits[index]
    const found = isRefusal(fit) ? undefined : fit.solution.weights
    weights.push(found ?? ledger.kept)
    if (next) ledger.hold(window.end, next.end, found)
  }
  return { fits, weights, ledger }
}

/** Equal weights of the assets that each fit could use, on the same schedule and at the same cost. */
export function walkEqualWeights(plan: Plan): Ledger {
  const { sample, windows } = plan
  const ledger = new Ledger(sample.listed, sample.rate, plan)
  windows.slice(0, -1).forEach(({ end, assets }, index) => {
    const weights = sample.listed.map(() => 0)
    for (const asset of assets) weights[asset] = 1 / assets.length
    ledger.hold(end, windows[index + 1].end, assets.length > 0 ? weights : undefined)
  })
  return ledger
}

async function fitAll(plan: Plan, context: RunContext): Promise<Walk['fits']> {
  const { windows } = plan
  const tasks = TASKS.forEachThread * (context.threads ?? 1)
  const size = clamp(Math.ceil(windows.length / tasks), 1, TASKS.mostWindows)
  const parts = chunksOf(windows, size)
  const fitted: Walk['fits'][] = []
  let done = 0
  await forEachPiece(
    parts.length,
    async (at) => {
      fitted[at] = await context.run(fitsTask, jobOf(plan, parts[at]))
      context.progress(++done / parts.length)
    },
    // Each task holds its own copy of the rows while it waits.
    2 * (context.threads ?? 1),
  )
  return fitted.flat()
}

function jobOf({ sample, options, aim }: Plan, windows: readonly FitWindow[]): FitJob {
  const [first, last] = [windows[0].start, windows[windows.length - 1].end]
  const { bounds, constraints, groups } = options
  return {
    names: sample.listed.map(({ name }) => name),
    dropped: sample.summary.dropped.series,
    assets: sample.listed.map(({ returns }) => returns.slice(first, last)),
    benchmark: sample.required.at(0)?.returns.slice(first, last),
    windows: windows.map((window) => ({
      ...window,
      start: window.start - first,
      end: window.end - first,
      distressMask: window.distressMask?.slice(first, last),
    })),
    limits: { bounds, constraints, groups },
    aim,
  }
}
