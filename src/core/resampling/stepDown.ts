// Romano and Wolf's (2005) step-down, which controls the familywise error rate. With the statistics in descending
// order, S_1 ≥ S_2 ≥ …, the adjusted p-value of the i-th is
//
//   max_(k ≤ i) p_k,   p_k = (1 + #{draws in which max_(j ≥ k) S*_j ≥ S_k}) / (draws + 1).
//
// All tests share the same draws, so it allows for their dependence. Unlike Holm's method, it needs no more draws than
// one test does. Dividing each test by the root mean square of its draws is this project's own choice of scale.
import { ascendingOrder, dot, firstPassing, sorted } from '../numeric'
import { bootstrapPValue, countReaching, tieFloor } from './inference'

/** The most resampled statistics to keep in memory: 128 MB. */
const MOST_HELD = 16e6

/** The adjusted p-values. `draws[i]` holds the resampled values of `values[i]`. */
export function stepDownPValues(values: readonly number[], draws: readonly Float64Array[]): number[] {
  const ascending = ascendingOrder(values.map((value) => Math.min(value, Number.MAX_VALUE)))
  const maxima = new Float64Array(draws[0].length).fill(-Infinity)
  const pValues = new Array<number>(values.length)
  for (const test of ascending) {
    raise(maxima, draws[test])
    pValues[test] = pValueAgainst(values[test], maxima)
  }
  let highest = 0
  for (const test of ascending.toReversed()) pValues[test] = highest = Math.max(highest, pValues[test])
  return pValues
}

/** Sets each of `maxima` to `scale` times its draw, where that is higher. */
export function raise(maxima: Float64Array, draws: Float64Array, scale = 1): void {
  for (let draw = 0; draw < maxima.length; draw++)
    if (scale * draws[draw] > maxima[draw]) maxima[draw] = scale * draws[draw]
}

const pValueAgainst = (value: number, maxima: Float64Array): number =>
  bootstrapPValue(value === Infinity ? 0 : countReaching(value, maxima), maxima.length)

/** Some tests, each divided by the root mean square of its draws. */
export interface ScaledTests {
  values: number[]
  /** Those of each test. The single step needs only their maxima, and then this holds just that one array. */
  draws: Float64Array[]
}

/** For a step-down, it scales the draws in place. */
export function scaledTests(
  statistics: readonly number[],
  draws: Float64Array[],
  isSingleStep: boolean,
): ScaledTests {
  const maxima = new Float64Array(draws[0].length)
  const values = draws.map((own, test) => {
    const scale = Math.sqrt(dot(own, own) / own.length)
    if (scale > 0 && isSingleStep) raise(maxima, own, 1 / scale)
    else if (scale > 0) for (let draw = 0; draw < own.length; draw++) own[draw] /= scale
    return statistics[test] === 0 ? 0 : statistics[test] / scale
  })
  return { values, draws: isSingleStep ? [maxima] : draws }
}

/** Collects tests as their draws arrive. */
export class StepDown {
  /**
   * True when the draws are too many to keep. Every test is then compared with the maxima over all tests, which is
   * valid too but has less power.
   */
  readonly isSingleStep: boolean
  private readonly values: number[]
  private readonly draws: Float64Array[]
  private readonly maxima: Float64Array

  constructor(tests: number, draws: number, mostHeld = MOST_HELD) {
    this.isSingleStep = tests * draws > mostHeld
    this.values = new Array<number>(tests)
    this.draws = new Array<Float64Array>(this.isSingleStep ? 0 : tests)
    this.maxima = new Float64Array(draws)
  }

  /** `positions` numbers these tests among all. They may come in any order. */
  add(positions: readonly number[], { values, draws }: ScaledTests): void {
    positions.forEach((position, test) => {
      this.values[position] = values[test]
      if (!this.isSingleStep) this.draws[position] = draws[test]
    })
    if (this.isSingleStep) raise(this.maxima, draws[0])
  }

  pValues(): number[] {
    if (!this.isSingleStep) return stepDownPValues(this.values, this.draws)
    const ascending = sorted(this.maxima)
    const { length } = ascending
    return this.values.map((value) => {
      const floor = value === Infinity ? value : tieFloor(value)
      return bootstrapPValue(length - firstPassing(length, (rank) => ascending[rank] >= floor), length)
    })
  }
}
