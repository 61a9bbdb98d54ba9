import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { isBehavioural, type Criterion } from '../../dominance/criteria'
import { standardNormal } from '../../resampling/random'
import type { OwnMoments } from './ownMoments'
import type { Parameter } from './parameters'

/** Whether a claim holds in the population. `nearly`: it fails by far less than a test can detect. */
export type Truth = 'true' | 'nearly' | 'false' | 'unknown'

/** The inputs of a design. Each design reads only the parameters that the catalogue lists for it. */
export interface Setup extends Record<Parameter, number> {
  criterion: Criterion
  inDistress: boolean
  /** The series are standardised by GARCH. */
  isStandardised: boolean
  moments?: OwnMoments
}

export interface BenchmarkClaim {
  benchmark: string
  assets: string[]
  groups?: string[][]
  truth: Truth
}

export interface ComparisonClaims {
  series: string[]
  factors?: string[]
  /** The truth of "the first dominates the second". */
  forward: Truth
  backward: Truth
  /** Where it is known: 1 if an investor of that risk aversion prefers the first, −1 if the second, and else 0. */
  preference?: (riskAversion: number) => number
}

/** A way to make samples, and the claims that can be tested on them. */
export interface Scenario {
  generate(rows: number, random: RandomGenerator): Record<string, Float64Array>
  comparison?: ComparisonClaims
  efficiency?: BenchmarkClaim & { range?: [number, null] }
  admissibility?: BenchmarkClaim
  /** Only the first of `added` can be of use. */
  spanning?: { assets: string[]; added: string[]; truth: Truth }
}

export type Design = (setup: Setup) => Scenario

/** The rows that a dependent process generates and discards first, so that its starting values do not matter. */
export const BURN_IN = 500

export const normals = (rows: number, random: RandomGenerator): Float64Array =>
  new Float64Array(rows).map(() => standardNormal(random))

export function correlatedNormals(
  rows: number,
  random: RandomGenerator,
  correlation: number,
): [Float64Array, Float64Array] {
  const first = normals(rows, random)
  const rest = Math.sqrt(1 - correlation ** 2)
  return [first, first.map((value) => correlation * value + rest * standardNormal(random))]
}

/** A claim that fails at orders 1 and 2 may still hold for a narrower class. */
export const failingAtFirstTwo = (criterion: Criterion): Truth =>
  criterion === 1 || criterion === 2 ? 'false' : 'unknown'

/** The truth of a claim that fails at order 1 but holds at order 2, and so at every higher order. */
export const holdingFromSecond = (criterion: Criterion, truth: Truth = 'true'): Truth =>
  criterion === 1 ? 'false' : isBehavioural(criterion) ? 'unknown' : truth

/** The truth of the reverse of such a claim. */
export const failingAtEveryOrder = (criterion: Criterion): Truth =>
  isBehavioural(criterion) ? 'unknown' : 'false'
