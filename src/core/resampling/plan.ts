import { InputError } from '../errors'
import { range } from '../numeric'
import type { RunTask } from '../task'
import { automaticBlockSize as blockSizeOf } from './blockLength'
import type { Contrasts } from './contrasts'
import { DEFAULTS, isCautious, KEYS_OF_METHOD, type BootstrapMethod, type Rule } from './methods'
import type { ResamplingOptions } from './options'

export interface BootstrapPlan {
  method: BootstrapMethod
  draws: number
  /** 1 for single rows. */
  blockSize: number
  automaticBlockSize: boolean
  recentre: boolean
  /**
   * Automatic blocks are lengthened for lasting volatility, and draws are widened to allow for the number of blocks.
   */
  cautious?: boolean
}

export interface SubsamplePlan {
  method: 'subsample'
  sizes: number[]
  rule: Rule
}

/** The resampling settings with every default filled in. */
export type Plan = BootstrapPlan | SubsamplePlan

export const GRID_SIZES = 20
const FEWEST_WINDOWS = 10

export async function resolvePlan(
  options: ResamplingOptions,
  contrasts: Contrasts,
  run: RunTask,
): Promise<Plan> {
  const { method, draws = DEFAULTS.draws } = options
  const rows = Math.min(...contrasts.columns.map(({ length }) => length))
  if (method === 'subsample') return subsamplePlan(options, rows)
  const recentre = method === 'gaussian' || (options.recentre ?? DEFAULTS.recentre)
  if (method === 'iid' || (method === 'gaussian' && options.blockSize === undefined))
    return { method, draws, blockSize: 1, automaticBlockSize: false, recentre }

  const largest = Math.floor(rows / 2)
  if (options.blockSize !== undefined && options.blockSize > largest) {
    throw new InputError(
      `A block size (blockSize) of ${options.blockSize} does not fit ${rows} rows. Choose at most ${largest}, or leave it automatic.`,
    )
  }
  const kind = method === 'stationary' ? 'stationary' : 'fixed'
  const caution = isCautious(options) && { cautious: true }
  const blockSize = options.blockSize ?? (await blockSizeOf({ ...contrasts, kind, ...caution }, run))
  const automaticBlockSize = options.blockSize === undefined
  return { method, draws, blockSize, automaticBlockSize, recentre, ...caution }
}

/** The bootstrap for standard errors and bands where the analysis has none of its own. */
export async function defaultBootstrap(contrasts: Contrasts, run: RunTask): Promise<BootstrapPlan> {
  const { method, draws } = DEFAULTS
  const blockSize = await blockSizeOf({ ...contrasts, kind: 'stationary', cautious: true }, run)
  return { method, draws, blockSize, automaticBlockSize: true, recentre: true, cautious: true }
}

/** The bootstrap that gives standard errors and bands: the test's own, or the default one if the test subsamples. */
export const bootstrapBeside = async (
  plan: Plan,
  contrasts: Contrasts,
  run: RunTask,
): Promise<BootstrapPlan> => (plan.method === 'subsample' ? defaultBootstrap(contrasts, run) : plan)

export const subsamplePlan = (
  { sizes, rule = DEFAULTS.rule }: ResamplingOptions,
  rows: number,
): SubsamplePlan => ({
  method: 'subsample',
  sizes: subsampleSizes(sizes, rows),
  rule,
})

function subsampleSizes(given: ResamplingOptions['sizes'], rows: number): number[] {
  const grid = given ?? { from: Math.max(2, rows / 10), to: Math.floor(rows / 2) }
  const sizes = Array.isArray(grid) ? grid : evenlySpaced(grid)
  const largest = Math.max(Math.floor(rows / 2), rows - FEWEST_WINDOWS + 1)
  const misfit = sizes.findLast((size) => size > largest)
  if (misfit !== undefined) {
    throw new InputError(
      `A subsample size (sizes) of ${misfit} does not fit ${rows} rows. Choose at most ${largest}; a tenth to a half of the rows is usual.`,
    )
  }
  return [...new Set(sizes)].sort((left, right) => left - right)
}

function evenlySpaced({
  from,
  to,
  count = GRID_SIZES,
}: {
  from: number
  to: number
  count?: number
}): number[] {
  return range(count).map((step) => Math.round(from + ((to - from) * step) / Math.max(1, count - 1)))
}

/** The keys that were given although the method has no use for them. */
export function ignoredKeys(options: ResamplingOptions): string[] {
  const keys = new Set(Object.values(KEYS_OF_METHOD).flat())
  return [...keys].filter(
    (key) => options[key] !== undefined && !KEYS_OF_METHOD[options.method].includes(key),
  )
}
