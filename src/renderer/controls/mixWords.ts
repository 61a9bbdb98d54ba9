import type { Mix } from '@core/data/options'
import { formatPercent, listOf } from '@core/text'

const shareInWords = (weight: number): string => formatPercent(Number(weight.toFixed(4)))

/** Writes "60% SPY and 40% IEF". */
export function weightsInWords(weights: Mix['weights'], limit = 4): string {
  const parts = Object.entries(weights).map(([name, weight]) => `${shareInWords(weight)} ${name}`)
  return parts.length > 0 ? listOf(parts, limit) : 'No weights'
}

const percentagesIn = (weights: Mix['weights']): number[] =>
  Object.values(weights).map((weight) => Number((weight * 100).toPrecision(10)))

/** A mix of two or three parts is known by its weights, as 60/40 is. */
export function usualNameOf(weights: Mix['weights']): string {
  const shares = percentagesIn(weights)
  const isSimple =
    [2, 3].includes(shares.length) && shares.every((share) => Number.isInteger(share) && share > 0)
  return isSimple ? shares.join('/') : 'My portfolio'
}

/** Tells whether the name is nothing but the weights, in any order, as in "60/40" or "60/40 (2)". */
export function statesWeights({ name, weights }: Mix): boolean {
  const stated = name.replace(/ \(\d+\)$/, '').split('/')
  return stated.sort().join() === percentagesIn(weights).map(String).sort().join()
}
