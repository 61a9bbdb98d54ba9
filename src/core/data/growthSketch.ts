import { extent, indicesWhere } from '../numeric'

const SEGMENTS = 50

/** A small chart of a series' growth. Both coordinates run from 0 to 1, and heights are logarithmic. */
export type GrowthSketch = [across: number, up: number][]

/** Keeps the lowest and highest point of each of 50 segments, so that a one-row jump stays visible. */
export function growthSketch(returns: Float64Array): GrowthSketch | null {
  const rows = indicesWhere(returns.length, (row) => returns[row] > -100 && returns[row] < Infinity)
  if (rows.length < 2) return null
  let level = 0
  const levels = [0, ...Array.from(rows, (row) => (level += Math.log1p(returns[row] / 100)))]
  const [low, high] = extent(levels)
  const size = Math.ceil(levels.length / SEGMENTS)
  const kept = new Set([0, levels.length - 1])
  for (let start = 0; start < levels.length; start += size) {
    const segment = levels.slice(start, start + size)
    for (const edge of extent(segment)) kept.add(start + segment.indexOf(edge))
  }
  const rounded = (share: number): number => Math.round(share * 1000) / 1000
  return [...kept]
    .sort((one, other) => one - other)
    .map((at) => [
      rounded((at === 0 ? rows[0] : rows[at - 1] + 1) / returns.length),
      high > low ? rounded((levels[at] - low) / (high - low)) : 0.5,
    ])
}
