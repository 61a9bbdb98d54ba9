import { extent } from '../../numeric'

export interface Scale {
  min: number
  max: number
  interval: number
}

/** An end that passes a tick by less than this share of a step does so by rounding, and adds no step. */
const ROUNDING = 1e-6
/** Values that are all nearer to 0 than this are 0 but for rounding. */
const NOISE = 1e-16

const tidy = (value: number): number => Number(value.toPrecision(12)) + 0

/**
 * The finest axis of at most `mostSteps` round steps that holds the values. Its steps are 1, 2 or 5 times a power of
 * ten, so it goes below 0, or beyond a p-value of 1 or a share of 100%, only if the values do.
 */
export function roundScale(values: readonly number[], mostSteps: number): Scale {
  const [low, high] = widened(extent(values))
  // Values on both sides of 0 need two steps, however long those are.
  const allowed = Math.max(2, Math.floor(mostSteps))
  for (let power = Math.floor(Math.log10((high - low) / allowed)); ; power++) {
    for (const interval of [1, 2, 5].map((digit) => tidy(digit * 10 ** power))) {
      const [first, last] = [Math.floor(low / interval + ROUNDING), Math.ceil(high / interval - ROUNDING)]
      if (last - first <= allowed)
        return { min: tidy(first * interval), max: tidy(last * interval), interval }
    }
  }
}

/** Equal values span nothing, so their axis runs from 0. */
function widened([low, high]: [number, number]): [number, number] {
  if (!Number.isFinite(high - low) || Math.max(-low, high) < NOISE) return [0, 1]
  const isFlat = high - low <= 1e-9 * Math.abs(high)
  return isFlat ? [Math.min(0, low), Math.max(0, high)] : [low, high]
}

/** The label of each tick, as ECharts writes it. */
export function tickLabels({ min, max, interval }: Scale): string[] {
  return Array.from({ length: Math.round((max - min) / interval) + 1 }, (_, step) =>
    (min + step * interval).toLocaleString('en-US', {
      maximumFractionDigits: Math.min(20, Math.max(0, -Math.floor(Math.log10(interval)))),
    }),
  )
}

/** Whole powers of ten around the values, with a tick at every one, every second one, or as few as fit. */
export function logScale(values: readonly number[], mostSteps: number) {
  const [low, high] = extent(values.filter((value) => value > 0 && value < Infinity)).map(Math.log10)
  const [first, last] = [Math.floor(low), Math.ceil(high)]
  const stride = Math.ceil((last - first) / Math.max(1, Math.floor(mostSteps)))
  const ticks = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, step) =>
    tidy(10 ** (last - step * stride)),
  )
  return { min: tidy(10 ** first), max: tidy(10 ** last), ticks: ticks.toReversed() }
}
