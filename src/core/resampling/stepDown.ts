// Romano and Wolf's (2005) step-down, which bounds the chance of any false rejection. Unlike Holm's, it sees from the
// shared draws how the tests move together, and so needs no more draws than one test does.
import { ascendingOrder, dot } from '../numeric'
import { bootstrapPValue, countReaching } from './inference'

/** 128 MB. */
const MOST_HELD = 16e6

/** From the largest down, each value's bootstrap p against the draws' maxima over it and all smaller values. */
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

/** Lifts each draw's maximum to its scaled value, where that is higher. */
export function raise(maxima: Float64Array, draws: Float64Array, scale = 1): void {
  for (let draw = 0; draw < maxima.length; draw++)
    if (scale * draws[draw] > maxima[draw]) maxima[draw] = scale * draws[draw]
}

const pValueAgainst = (value: number, maxima: Float64Array): number =>
  bootstrapPValue(value === Infinity ? 0 : countReaching(value, maxima), maxima.length)

/** Gathers tests as their draws arrive, and puts each on one scale: that of its draws' root mean square. */
export class StepDown {
  /** The draws are too many to hold, so every test meets the maxima over all. That is valid too, with less power. */
  readonly isSingleStep: boolean
  private readonly values: number[] = []
  private readonly draws: Float64Array[] = []
  private readonly maxima: Float64Array

  constructor(tests: number, draws: number, mostHeld = MOST_HELD) {
    this.isSingleStep = tests * draws > mostHeld
    this.maxima = new Float64Array(draws)
  }

  /** Scales the draws in place. Tests may come in any order. */
  add(test: number, statistic: number, draws: Float64Array): void {
    const scale = Math.sqrt(dot(draws, draws) / draws.length)
    if (scale > 0) for (let draw = 0; draw < draws.length; draw++) draws[draw] /= scale
    this.values[test] = statistic === 0 ? 0 : statistic / scale
    if (this.isSingleStep) raise(this.maxima, draws)
    else this.draws[test] = draws
  }

  pValues(): number[] {
    return this.isSingleStep
      ? this.values.map((value) => pValueAgainst(value, this.maxima))
      : stepDownPValues(this.values, this.draws)
  }
}
