// The designs of Linton, Maasoumi and Whang (2003), section 5.1 and appendix C, and a pair on the null's boundary.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import type { Criterion } from '../../dominance/criteria'
import { range } from '../../numeric'
import { standardNormal } from '../../resampling/random'
import type { DesignName } from './catalogue'
import {
  failingAtEveryOrder,
  failingAtFirstTwo,
  holdingFromSecond,
  normals,
  BURN_IN,
  type Design,
  type Truth,
} from './scenario'

type Variate = (random: RandomGenerator) => number
type Truths = (criterion: Criterion) => [forward: Truth, backward: Truth]

const equal: Truths = () => ['true', 'true']
const crossing: Truths = (criterion) => [failingAtFirstTwo(criterion), failingAtFirstTwo(criterion)]
const firstIsSafer: Truths = (criterion) => [holdingFromSecond(criterion), failingAtEveryOrder(criterion)]
const secondIsSafer: Truths = (criterion) => [failingAtEveryOrder(criterion), holdingFromSecond(criterion)]
const secondIsHigher: Truths = () => ['false', 'true']
/**
 * The paper treats this as a null, but A has the longer left tail: its distribution function is up to 0.005 above B's.
 */
const allButLeftTail: Truths = (criterion) =>
  criterion === 1 || criterion === 2 ? ['nearly', 'false'] : ['unknown', 'unknown']

function comparisonOf(truths: Truths, criterion: Criterion) {
  const [forward, backward] = truths(criterion)
  return { series: ['A', 'B'], forward, backward }
}

const independent =
  (a: Variate, b: Variate, truths: Truths): Design =>
  ({ criterion }) => ({
    generate: (rows, random) => ({
      A: new Float64Array(rows).map(() => a(random)),
      B: new Float64Array(rows).map(() => b(random)),
    }),
    comparison: comparisonOf(truths, criterion),
  })

const burr =
  (first: number, second: number): Variate =>
  (random) =>
    ((1 - uniformFloat64(random)) ** (-1 / second) - 1) ** (1 / first)

const lognormal =
  (centre: number, deviation: number): Variate =>
  (random) =>
    Math.exp(centre + deviation * standardNormal(random))

const [AUTOCORRELATION, CORRELATION] = [0.1, 0.1]

function smoothed(innovations: Float64Array): Float64Array {
  let last = 0
  return innovations.map((innovation) => (last = innovation + AUTOCORRELATION * last)).slice(BURN_IN)
}

type Moments = [mean: number, scale: number]

/** Klecan, McFadden and McFadden's process, as in equation 19 of Linton, Maasoumi and Whang. */
const dependent =
  (a: Moments, b: Moments, truths: Truths, factors?: string[]): Design =>
  ({ criterion }) => ({
    generate(rows, random) {
      const common = normals(rows + BURN_IN, random)
      const mixed = (shared: number): number =>
        Math.sqrt(CORRELATION) * shared + Math.sqrt(1 - CORRELATION) * standardNormal(random)
      const series = ([mean, scale]: Moments): Float64Array =>
        smoothed(common.map((shared) => (1 - AUTOCORRELATION) * (mean + scale * mixed(shared))))
      return { A: series(a), B: series(b), Factor: smoothed(common) }
    },
    comparison: { ...comparisonOf(truths, criterion), factors },
  })

const manyNormals: Design = ({ count }) => {
  const series = range(count).map((index) => `Series ${index + 1}`)
  return {
    generate: (rows, random) => Object.fromEntries(series.map((name) => [name, normals(rows, random)])),
    comparison: { series, forward: 'true', backward: 'true' },
  }
}

const [WIDE_BURR, FIRST_LOGNORMAL] = [burr(2, 0.65), lognormal(0.85, 0.6)]

export const PAIR_DESIGNS = {
  '1a': independent(burr(4.7, 0.55), burr(4.7, 0.55), equal),
  '1b': independent(WIDE_BURR, WIDE_BURR, equal),
  '1c': independent(burr(4.7, 0.55), WIDE_BURR, crossing),
  '1d': independent(burr(4.6, 0.55), WIDE_BURR, crossing),
  '1e': independent(burr(4.5, 0.55), WIDE_BURR, crossing),
  '2a': independent(FIRST_LOGNORMAL, FIRST_LOGNORMAL, equal),
  '2b': independent(FIRST_LOGNORMAL, lognormal(0.7, 0.5), allButLeftTail),
  '2c': independent(FIRST_LOGNORMAL, lognormal(1.2, 0.2), secondIsSafer),
  '2d': independent(FIRST_LOGNORMAL, lognormal(0.2, 0.1), crossing),
  '3a': dependent([0, 1], [-1, 4], firstIsSafer),
  '3b': dependent([0, 4], [1, 4], secondIsHigher),
  '3c': dependent([0, 1], [1, 4], crossing),
  '3d': dependent([0, 1], [-1, 4], firstIsSafer, ['Factor']),
  '3e': dependent([0, 4], [1, 4], secondIsHigher, ['Factor']),
  '3f': dependent([0, 1], [1, 4], crossing, ['Factor']),
  manyNormals,
  boundaryPair: independent(standardNormal, (random) => 2 * standardNormal(random), firstIsSafer),
} satisfies Partial<Record<DesignName, Design>>
