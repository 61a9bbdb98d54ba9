import { formatNumber } from '../../document/format'
import { cell, type TableBlock } from '../../document/model'
import { orderBy } from '../../document/shorten'
import { extent, mean, standardDeviation } from '../../numeric'
import { listOf } from '../../text'

export interface Moments {
  mean: number
  standardDeviation: number
  worst: number
}

export const momentsOf = (returns: Float64Array): Moments => ({
  mean: mean(returns),
  standardDeviation: standardDeviation(returns),
  worst: extent(returns)[0],
})

/** Any values beyond the names are left out. */
export const byAsset = (names: readonly string[], values: readonly number[]): Record<string, number> =>
  Object.fromEntries(names.map((name, asset) => [name, values[asset]]))

export const isHeld = (weight: number): boolean => Math.abs(weight) > 1e-9

/** The assets that are held, long or short, from the largest weight down. */
const holdingsOf = (weights: Record<string, number>): [name: string, weight: number][] =>
  Object.entries(weights)
    .filter(([, weight]) => isHeld(weight))
    .sort(([, left], [, right]) => right - left)

export const holdingsInWords = (weights: Record<string, number>, limit: number): string =>
  listOf(
    holdingsOf(weights).map(([name, weight]) => `${formatNumber(weight, 'share')} ${name}`),
    limit,
  )

/** The asset that a portfolio consists of, if it is just one. */
export function soleHolding(weights: Record<string, number>): string | undefined {
  const held = holdingsOf(weights)
  return held.length === 1 ? held[0][0] : undefined
}

export function weightsTable(weights: Record<string, number>): TableBlock {
  const [held, assets] = [holdingsOf(weights), Object.keys(weights).length]
  return {
    type: 'table',
    title: 'Weights',
    isKey: true,
    columns: ['Asset', 'Weight'],
    rows: held.map(([name, weight]) => [name, cell(weight, 'share')]),
    importance: { order: orderBy(held, ([, weight]) => -Math.abs(weight)), words: 'the largest positions' },
    note: held.length < assets ? `It holds ${held.length} of the ${assets} assets.` : undefined,
  }
}
