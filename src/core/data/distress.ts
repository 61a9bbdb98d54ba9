// Selects the rows in distress: those on which all the chosen assets return at most the threshold. A
// threshold needs at least 10 such rows, and draws a warning below 50.
import { InputError } from '../errors'
import { firstPassing, range, sorted, sum, TIE } from '../numeric'
import { countOf, formatCount, namesOf } from '../text'
import type { DistressOptions } from './options'
import type { NamedReturns } from './sampleModel'

const ROWS = { fewest: 10, few: 50 }
const SLIDER_STOPS = 100

/** What a result says about its distress rows. Their count is the result's `observations`. */
export interface DistressSummary {
  threshold: number
  assets: string[]
  /** All the rows, in distress or not. */
  rows: number
  share: number
}

/** The assets that must all be at or below the threshold. */
export interface Condition {
  assets: NamedReturns[]
  /** The highest of their returns on each row. */
  highs: Float64Array
}

export function conditionOn(assets: NamedReturns[]): Condition {
  if (assets.length === 0)
    throw new InputError(
      'No asset marks distress. Choose at least one (distress.assets), or use the default.',
    )
  const highs = assets[0].returns.slice()
  for (const { returns } of assets)
    returns.forEach((value, row) => (highs[row] = Math.max(highs[row], value)))
  return { assets, highs }
}

/** 1 on the rows in distress, else 0. */
export const distressMask = ({ highs }: Condition, threshold: number): Float64Array =>
  highs.map((high) => Number(high < threshold + TIE))

export function onMask(values: Float64Array, mask: Float64Array, kept = 1): Float64Array {
  const chosen = new Float64Array(values.length)
  let count = 0
  for (let row = 0; row < values.length; row++) if (mask[row] === kept) chosen[count++] = values[row]
  return count === values.length ? chosen : chosen.slice(0, count)
}

export const listedThresholds = ({ threshold }: DistressOptions): number[] => [...new Set([threshold].flat())]

/** The first threshold decides the verdict, so it must leave enough rows. Others that do not are left out. */
export function usableThresholds(
  options: DistressOptions,
  conditions: readonly Condition[],
): { thresholds: number[]; warnings: string[] } {
  const countAt = (threshold: number): number =>
    Math.min(...conditions.map((condition) => sum(distressMask(condition, threshold))))
  const needing = (rows: number): number =>
    Math.max(...conditions.map(({ highs }) => Math.ceil((sorted(highs)[rows - 1] - TIE / 2) * 100) / 100))
  const remedy = (rows: number): string =>
    Number.isNaN(needing(rows))
      ? 'Choose a longer period.'
      : `Raise the threshold (distress.threshold) to ${needing(rows)} or more, or let fewer assets mark distress.`
  const found = (threshold: number): string =>
    `Distress at ${threshold}, with ${namesOf(conditions[0].assets)} at or below it, covers only ${countOf(countAt(threshold), 'row')}`

  const listed = listedThresholds(options)
  if (countAt(listed[0]) < ROWS.fewest)
    throw new InputError(
      `${found(listed[0])}, and at least ${ROWS.fewest} are needed. ${remedy(ROWS.fewest)}`,
    )
  const warnings = listed.flatMap((threshold) => {
    if (countAt(threshold) >= ROWS.few) return []
    return countAt(threshold) < ROWS.fewest
      ? `${found(threshold)}, so that threshold is left out. ${remedy(ROWS.fewest)}`
      : `${found(threshold)}. Below ${formatCount(ROWS.few)} the results are rough. ${remedy(ROWS.few)}`
  })
  return { thresholds: listed.filter((threshold) => countAt(threshold) >= ROWS.fewest), warnings }
}

export function distressSummary(conditions: readonly Condition[], threshold: number): DistressSummary {
  const rows = sum(conditions.map(({ highs }) => highs.length))
  const count = sum(conditions.map((condition) => sum(distressMask(condition, threshold))))
  return { threshold, assets: conditions[0].assets.map(({ name }) => name), rows, share: count / rows }
}

/** What a slider needs to show the count of distress rows while it moves. */
export interface DistressScale {
  /** The names of the assets that define distress. */
  assets: string[]
  rows: number
  stops: { threshold: number; count: number; standing: 'tooFew' | 'few' | 'enough' }[]
}

/** The slider's stops: round thresholds that span nearly all the rows, plus the chosen threshold. */
export function distressScale(conditions: readonly Condition[], chosen: number): DistressScale {
  const highs = sorted(conditions.flatMap((condition) => [...condition.highs]))
  const [low, high] = [
    highs[Math.min(ROWS.fewest / 2, highs.length - 1)],
    highs[Math.floor(0.95 * highs.length)],
  ]
  const rough = (high - low) / SLIDER_STOPS || 0.1
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * (rough < 2 * power ? 1 : rough < 5 * power ? 2.5 : 5)
  const round = range(Math.ceil((high - low) / step) + 2).map((index) =>
    Number(((Math.floor(low / step) + index) * step).toPrecision(12)),
  )
  const stops = [...new Set([...round, chosen])]
    .sort((left, right) => left - right)
    .map((threshold) => {
      const count = firstPassing(highs.length, (rank) => highs[rank] >= threshold + TIE)
      const standing = count < ROWS.fewest ? 'tooFew' : count < ROWS.few ? 'few' : 'enough'
      return { threshold, count, standing } as const
    })
  const assets = new Set(conditions.flatMap((condition) => condition.assets.map(({ name }) => name)))
  return { assets: [...assets], rows: highs.length, stops }
}
