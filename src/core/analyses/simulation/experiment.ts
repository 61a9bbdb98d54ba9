import type { Criterion } from '../../dominance/criteria'
import { isIntegral } from '../../dominance/distances'
import { InputError } from '../../errors'
import { DESIGN_OF } from '../../models/designs'
import {
  DESIGN_WORDS,
  isAdmissibility,
  isComparison,
  TEST_WORDS,
  type TestName,
} from '../../models/designs/catalogue'
import type { OwnMoments } from '../../models/designs/ownMoments'
import type { Parameters } from '../../models/designs/parameters'
import type { Scenario, Setup } from '../../models/designs/scenario'
import { defaultOf } from '../../options/option'
import { defaultMethodOf, KEYS_OF_METHOD } from '../../resampling/methods'
import type { ResamplingOptions } from '../../resampling/options'
import { listOf, quote } from '../../text'
import { criterionShape } from '../common/options'
import { checkDistance } from '../dominance/checkDistance'
import { checkSubsamples } from '../spanning/plan'
import type { SimulationOptions } from './options'

type Kept =
  | 'design'
  | 'approach'
  | 'alpha'
  | 'seed'
  | 'distress'
  | 'residuals'
  | 'distance'
  | 'contactSet'
  | 'numericalDelta'
  | 'paired'
  | 'effort'
  | 'riskAversion'

/** The settings that all the replications share, with the design's defaults filled in. */
export interface Experiment extends Pick<SimulationOptions, Kept> {
  parameters: Parameters
  test: TestName
  criterion: Criterion
  resampling: ResamplingOptions
}

/** One sample size with one block size. Null leaves the block size to `resampling`. */
export interface DesignPoint {
  sampleSize: number
  blockSize: number | null
}

export function experimentOf(options: SimulationOptions): Experiment {
  const { design, approach, alpha, seed, distress, residuals, paired, effort, riskAversion } = options
  const { distance, contactSet, numericalDelta } = options
  const words = DESIGN_WORDS[design]
  const { test = words.tests[0], criterion = words.criterion ?? defaultOf(criterionShape.criterion) } =
    options
  const given = Object.entries<number | undefined>(options.parameters ?? {}).filter(
    ([, value]) => value !== undefined,
  )
  const experiment: Experiment = {
    design,
    parameters: { ...words.parameters, ...Object.fromEntries(given) },
    test,
    criterion,
    approach,
    alpha,
    seed,
    resampling: { ...options.resampling, method: options.resampling.method ?? defaultMethodOf(test) },
    ...{ distress, residuals, distance, contactSet, numericalDelta, paired, effort, riskAversion },
  }
  checkDesign(experiment, options)
  checkResampling(experiment, options)
  checkDistance(experiment)
  return experiment
}

function checkDesign(experiment: Experiment, { assets }: SimulationOptions): void {
  const { design, parameters, test, criterion, distress, residuals, paired } = experiment
  const { distance, contactSet, numericalDelta } = experiment
  const words = DESIGN_WORDS[design]
  const subject = `The design ${quote(words.label)}`
  if (!words.tests.includes(test))
    throw new InputError(
      `${subject} is not for ${TEST_WORDS[test].technical}. Set the test (test) to ${listOf(words.tests, 5, 'or')}.`,
    )
  if (isAdmissibility(test) && criterion !== 2 && criterion !== 3)
    throw new InputError(
      'The tests for at least one investor need risk aversion. Set the investors (criterion) to 2 or 3.',
    )
  if (test === 'spanning' && criterion !== 2)
    throw new InputError(
      'The spanning test is for risk-averse investors. Set the investors (criterion) to 2.',
    )
  const stray = Object.keys(parameters).find((name) => !(name in (words.parameters ?? {})))
  if (stray) throw new InputError(`${subject} has no such parameter (parameters.${stray}). Remove it.`)
  if (words.needsData && !assets)
    throw new InputError(`${subject} takes its moments from your data. Choose at least two assets (assets).`)
  if (assets && !words.needsData)
    throw new InputError(
      `${subject} makes its own data. Remove the assets (assets), or choose ownTangency or ownEqual.`,
    )

  const variants = {
    distress,
    residuals: Boolean(residuals?.factor) || residuals?.garch,
    paired: paired === false,
  }
  const firstSet = (keys: object): string | undefined => Object.entries(keys).find(([, isSet]) => isSet)?.[0]
  const variant = firstSet(variants)
  const ofPairs = firstSet({ ...variants, distance: isIntegral(distance), contactSet, numericalDelta })
  if (ofPairs && !isComparison(test))
    throw new InputError(
      `Only a comparison of series takes that setting (${ofPairs}). Remove it, or change the test.`,
    )
  if (variant && !words.hasVariants)
    throw new InputError(
      `${subject} does not take that setting (${variant}). Remove it, or set the design (design) to twins, garchTwins or studentT.`,
    )
}

function checkResampling(
  { approach, resampling, test, parameters }: Experiment,
  { blockSizes }: SimulationOptions,
): void {
  const { method } = resampling
  if (test === 'spanning') checkSubsamples(method)
  if (approach === 'oneDraw' && method === 'subsample')
    throw new InputError(
      `Subsampling makes no draws. ${test === 'spanning' ? 'Run' : 'Choose a bootstrap, or run'} the whole test in each sample (approach).`,
    )
  if (approach === 'oneDraw' && test === 'headline')
    throw new InputError('One draw gives no headline. Run the whole test in each sample (approach).')
  if (approach === 'oneDraw' && test === 'dominance' && (parameters.count ?? 2) > 2)
    throw new InputError(
      'One draw cannot be adjusted for many pairs. Run the whole test in each sample (approach).',
    )
  if (!blockSizes) return
  if (method !== 'subsample' && !KEYS_OF_METHOD[method].includes('blockSize'))
    throw new InputError(
      `The method ${method} draws no blocks. Remove the block sizes (blockSizes), or change the method.`,
    )
  if (method === 'subsample' && blockSizes.includes(1))
    throw new InputError('A subsample needs at least 2 rows. Choose larger sizes (blockSizes).')
  if (method === 'subsample' ? resampling.sizes : resampling.blockSize)
    throw new InputError(
      'Sizes are set both under resampling and as a list (blockSizes). Remove one of the two.',
    )
}

const ascending = (values: readonly number[]): number[] =>
  [...new Set(values)].sort((one, other) => one - other)

export const designPointsOf = ({ sampleSizes, blockSizes }: SimulationOptions): DesignPoint[] =>
  ascending(sampleSizes).flatMap((sampleSize) =>
    (blockSizes ? ascending(blockSizes) : [null]).map((blockSize) => ({ sampleSize, blockSize })),
  )

/** The resampling of each replication at one of the block sizes. */
export const resamplingAt = (
  { resampling, approach }: Experiment,
  blockSize: number | null,
): ResamplingOptions => ({
  ...resampling,
  ...(blockSize !== null && (resampling.method === 'subsample' ? { sizes: [blockSize] } : { blockSize })),
  ...(approach === 'oneDraw' && { draws: 1 }),
})

export function scenarioOf(
  { design, parameters, criterion, distress, residuals }: Experiment,
  moments?: OwnMoments,
): Scenario {
  const setup = {
    criterion,
    inDistress: distress !== undefined,
    isStandardised: residuals?.garch ?? false,
    moments,
  }
  return DESIGN_OF[design]({ ...parameters, ...setup } as Setup)
}
