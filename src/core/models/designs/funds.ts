// Designs of two different funds, with monthly returns of realistic size. They measure how often a headline is false.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { isBehavioural, type Criterion } from '../../dominance/criteria'
import { range, sum } from '../../numeric'
import { correlatedNormals, failingAtFirstTwo, type Design, type Truth } from './scenario'

interface Normal {
  mean: number
  deviation: number
}

/** A mixture of normal distributions, each with its probability. */
type Mixture = [chance: number, normal: Normal][]

/** The grid for numerical integration, from 8 standard deviations below the mean to 8 above. */
const SHOCKS = range(321).map((step) => step / 20 - 8)
const DENSITIES = SHOCKS.map((shock) => Math.exp((-shock * shock) / 2))

function expectedUtility(mixture: Mixture, riskAversion: number): number {
  const utility = (percent: number): number =>
    riskAversion === 1
      ? Math.log1p(percent / 100)
      : (1 + percent / 100) ** (1 - riskAversion) / (1 - riskAversion)
  const over = ({ mean, deviation }: Normal): number =>
    sum(SHOCKS.map((shock, step) => DENSITIES[step] * utility(mean + deviation * shock))) / sum(DENSITIES)
  return sum(mixture.map(([chance, normal]) => chance * over(normal)))
}

const preferenceBetween =
  (a: Mixture, b: Mixture) =>
  (riskAversion: number): number => {
    const lead = expectedUtility(a, riskAversion) - expectedUtility(b, riskAversion)
    return Math.abs(lead) < 1e-12 ? 0 : Math.sign(lead)
  }

/** Whether "a dominates b" is true. Every class includes the risk-neutral investor, so a lower mean refutes it. */
function truthOf(a: Normal, b: Normal, criterion: Criterion): Truth {
  if (a.mean < b.mean) return 'false'
  if (a.deviation === b.deviation) return 'true'
  if (isBehavioural(criterion)) return 'unknown'
  return criterion > 1 && a.deviation < b.deviation ? 'true' : 'false'
}

export const twoFunds: Design = ({
  meanOfA,
  deviationOfA,
  meanOfB,
  deviationOfB,
  correlation,
  criterion,
}) => {
  const a = { mean: meanOfA, deviation: deviationOfA }
  const b = { mean: meanOfB, deviation: deviationOfB }
  return {
    generate(rows, random) {
      const [first, second] = correlatedNormals(rows, random, correlation)
      return {
        A: first.map((shock) => a.mean + a.deviation * shock),
        B: second.map((shock) => b.mean + b.deviation * shock),
      }
    },
    comparison: {
      series: ['A', 'B'],
      forward: truthOf(a, b, criterion),
      backward: truthOf(b, a, criterion),
      preference: preferenceBetween([[1, a]], [[1, b]]),
    },
  }
}

const CRASH = { chance: 0.02, size: 20 }
const CALM = { mean: 0.9, deviation: 2 }
const RIVAL = { mean: CALM.mean - CRASH.chance * CRASH.size, deviation: 4 }

export const rareCrash: Design = ({ criterion }) => ({
  generate(rows, random) {
    const [first, second] = correlatedNormals(rows, random, 0)
    const crash = (): number => (uniformFloat64(random) < CRASH.chance ? CRASH.size : 0)
    return {
      A: first.map((shock) => CALM.mean + CALM.deviation * shock - crash()),
      B: second.map((shock) => RIVAL.mean + RIVAL.deviation * shock),
    }
  },
  comparison: {
    series: ['A', 'B'],
    forward: failingAtFirstTwo(criterion),
    backward: failingAtFirstTwo(criterion),
    preference: preferenceBetween(
      [
        [1 - CRASH.chance, CALM],
        [CRASH.chance, { ...CALM, mean: CALM.mean - CRASH.size }],
      ],
      [[1, RIVAL]],
    ),
  },
})
