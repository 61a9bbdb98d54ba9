// A change of design or of test clears the settings that the new one does not take.
import { admissibilitySchema } from '@core/analyses/admissibility/options'
import type { OptionsOf } from '@core/analyses/registry'
import { SAMPLE_SIZES, simulationSchema } from '@core/analyses/simulation/options'
import {
  DESIGN_WORDS,
  isAdmissibility,
  isComparison,
  type DesignName,
  type TestName,
} from '@core/models/designs/catalogue'
import { carriedOver } from '@core/options/keys'
import { defaultOf } from '@core/options/option'
import type { Roles } from '../series'

type Simulation = OptionsOf<'simulation'>

const NO_VARIANTS = { distress: undefined, residuals: undefined, paired: undefined }
const USUAL_STATISTIC = { distance: undefined, contactSet: undefined, numericalDelta: undefined }
/** Linton, Post and Whang's test gets lighter settings, because simulating its default subsampling would take hours. */
const FOR_LINTON_POST_WHANG = {
  resampling: { method: 'iid', draws: 99 },
  blockSizes: undefined,
  replications: 50,
} as const
const FOR_SPANNING = { criterion: undefined, approach: undefined, effort: undefined }

export function withTest(options: Simulation, test: TestName): Simulation {
  const wasSlow = options.test === 'lintonPostWhang'
  return {
    ...options,
    test,
    ...(isAdmissibility(test) && options.criterion !== 3 && { criterion: 2 }),
    ...(test === 'headline' && { approach: undefined }),
    ...(!isComparison(test) && { ...NO_VARIANTS, ...USUAL_STATISTIC }),
    ...(wasSlow !== (test === 'lintonPostWhang') &&
      (wasSlow ? { resampling: {}, replications: undefined } : FOR_LINTON_POST_WHANG)),
    ...(test === 'spanning' && FOR_SPANNING),
  }
}

export function withDesign(options: Simulation, design: DesignName, roles: Roles): Simulation {
  const { tests, criterion, hasVariants, needsData } = DESIGN_WORDS[design]
  const next = {
    ...options,
    design,
    parameters: undefined,
    criterion: criterion ?? options.criterion,
    ...(!hasVariants && NO_VARIANTS),
    assets: needsData ? (options.assets ?? roles.investments) : undefined,
    riskFree: needsData ? (options.riskFree ?? roles.riskFree) : undefined,
  }
  const test = tests.find((one) => one === options.test) ?? tests[0]
  // Spanning has no bootstrap, and other subsample sizes than the rest.
  const isOtherResampling = (test === 'spanning') !== (options.test === 'spanning')
  return withTest({ ...next, ...(isOtherResampling && { resampling: {}, blockSizes: undefined }) }, test)
}

const OF_THE_DATA = ['assets', 'from', 'to', 'riskFree', 'missing'] as const

/** Makes a simulation of the same test with the same settings, on `rows` rows of data with calm and wild spells. */
export function simulationOf(
  options: OptionsOf<'dominance' | 'efficiency' | 'admissibility' | 'spanning'>,
  rows: number,
): Simulation {
  const common: Simulation = {
    ...carriedOver(options, simulationSchema, [...OF_THE_DATA, 'test', 'distress', 'residuals']),
    kind: 'simulation',
    design: 'garchTwins',
    sampleSizes: [Math.min(SAMPLE_SIZES.most, Math.max(SAMPLE_SIZES.least, rows))],
  }
  if (options.kind === 'spanning') return withTest({ ...common, design: 'garchAddedFunds' }, 'spanning')
  if (options.kind === 'efficiency') return withTest(common, 'efficiency')
  if (options.kind === 'admissibility')
    return withTest(common, options.test ?? defaultOf(admissibilitySchema.shape.test))
  const { distress, residuals = {} } = options
  const hasFactors = Array.isArray(residuals.factors)
    ? residuals.factors.length > 0
    : residuals.factors !== undefined
  return {
    ...withTest(common, 'headline'),
    distress: distress && { threshold: 0 },
    residuals: { factor: hasFactors, garch: residuals.garch ?? residuals.arma },
  }
}
