// Designs of two series with the same distribution, unless a parameter shifts or reshapes A. That is the least
// favourable case of the null, in which a test is most likely to reject wrongly.
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { standardNormal, studentFactor } from '../../resampling/random'
import { garchFrom } from './garchFrom'
import {
  correlatedNormals,
  failingAtFirstTwo,
  normals,
  BURN_IN,
  type ComparisonClaims,
  type Design,
  type Scenario,
  type Setup,
  type Truth,
} from './scenario'

const [MEAN, DEVIATION] = [0.5, 4]

/** A random factor that turns a standard normal into Student's t with a variance of 1. */
const studentScale = (random: RandomGenerator, degrees: number): number =>
  studentFactor(random, degrees) * Math.sqrt((degrees - 2) / degrees)

/** Of "A dominates B" and its reverse. */
function truthsOf(
  { criterion, inDistress, isStandardised }: Setup,
  isShifted: boolean,
  differInShape = false,
): Omit<ComparisonClaims, 'series'> {
  const both = (truth: Truth) => ({ forward: truth, backward: truth })
  const isLower = isShifted && !isStandardised
  if (differInShape) return both(isLower || inDistress ? 'unknown' : failingAtFirstTwo(criterion))
  if (isShifted && inDistress)
    return { forward: isLower ? failingAtFirstTwo(criterion) : 'unknown', backward: 'unknown' }
  return { forward: isLower ? 'false' : 'true', backward: 'true', preference: () => (isLower ? -1 : 0) }
}

function twinsOf(
  setup: Setup,
  burnIn: number,
  toReturns: (shocks: Float64Array, random: RandomGenerator) => Float64Array,
): Scenario {
  const { shift, correlation, degreesOfA } = setup
  const truths = truthsOf(setup, shift > 0, degreesOfA > 0)
  return {
    generate(rows, random) {
      const [first, second] = correlatedNormals(rows + burnIn, random, correlation)
      const shocks = degreesOfA > 0 ? first.map((shock) => shock * studentScale(random, degreesOfA)) : first
      const [unshifted, B] = [shocks, second].map((series) => toReturns(series, random).slice(burnIn))
      return {
        A: unshifted.map((value) => value - shift),
        B,
        'B less a cost': B.map((value) => value - Math.abs(standardNormal(random))),
        'The even mix': B.map((value, row) => (value + unshifted[row]) / 2 - shift),
        Factor: normals(rows, random).map((value) => DEVIATION * value),
      }
    },
    comparison: { series: ['A', 'B'], ...truths },
    efficiency: { benchmark: 'A', assets: ['B', 'B less a cost'], truth: truths.forward },
    // By symmetry the even mix is best for every risk-averse investor, so the null holds unless A is changed.
    admissibility: {
      benchmark: 'The even mix',
      assets: ['A', 'B'],
      truth: shift > 0 ? 'false' : degreesOfA > 0 ? 'unknown' : 'true',
    },
  }
}

export const twins: Design = (setup) =>
  twinsOf(setup, 0, (shocks) => shocks.map((shock) => MEAN + DEVIATION * shock))

export const fatTwins: Design = (setup) =>
  twinsOf({ ...setup, degreesOfA: 0 }, 0, (shocks, random) =>
    shocks.map((shock) => MEAN + DEVIATION * shock * studentScale(random, setup.degrees)),
  )

export const autoregressiveTwins: Design = (setup) =>
  twinsOf({ ...setup, degreesOfA: 0 }, BURN_IN, (shocks) => {
    const { autocorrelation } = setup
    const scale = DEVIATION * Math.sqrt(1 - autocorrelation ** 2)
    let last = 0
    return shocks.map((shock) => MEAN + (last = autocorrelation * last + scale * shock))
  })

export const garchTwins: Design = (setup) => {
  const toReturns = garchFrom(setup)
  return twinsOf(setup, BURN_IN, (shocks) => toReturns(shocks, MEAN, DEVIATION))
}

/** Gonzalo and Olmo (2009), section 4. */
export const studentT: Design = (setup) => ({
  generate(rows, random) {
    const [first, second] = correlatedNormals(rows, random, setup.correlation)
    const scales = first.map(() => studentScale(random, setup.degrees))
    return {
      A: first.map((shock, row) => shock * scales[row] - setup.localShift / Math.sqrt(rows)),
      B: second.map((shock, row) => shock * scales[row]),
      Factor: normals(rows, random),
    }
  },
  comparison: { series: ['A', 'B'], ...truthsOf(setup, setup.localShift > 0) },
})
