import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { InfimumGap, infimumGapProblem } from '@core/portfolio/admissibility/infimumGap'
import { normals } from '../../../support/data'
import { mixOf, typed } from '../../../support/definitions'

/** D on the grid, and the points that stay clear of the contact set between two such curves. */
function definitionFor({ benchmark, assets }, order) {
  const all = [benchmark, ...assets].flat()
  const [low, high, rows] = [Math.min(...all), Math.max(...all), benchmark.length]
  const grid = range(200).map((point) => low + ((high - low) * point) / 199)
  const k = 0.3 * Math.sqrt(Math.log(rows) / rows)
  const heightAt = (z, returns) =>
    returns.reduce((total, value) => total + Math.max(0, z - value) ** (order - 1) / (order - 1) / rows, 0)
  const curveOf = (weights) => {
    const returns = mixOf(assets, weights)
    return grid.map((z) => heightAt(z, benchmark) - heightAt(z, returns))
  }
  const sideOf = (difference) => Number(difference > k) - Number(difference < -k)
  const keptBetween = (from, to) => {
    const touching = grid.filter((_, point) => sideOf(from[point]) * sideOf(to[point]) < 1)
    return range(200).filter((point) => touching.every((z) => Math.abs(z - grid[point]) >= 2 * k))
  }
  return { grid, curveOf, sideOf, keptBetween }
}

test('the kernels give the infimum, its place and its bound as they are defined', () => {
  const seen = new Set()
  for (const seed of range(60)) {
    const [order, rows, spread] = [2 + (seed % 2), 20 + (seed % 7), [0.3, 1, 4][seed % 3]]
    const [benchmark, ...assets] = range(3).map((own) => [...normals(3 * seed + own, rows, 0, spread)])
    const market = { benchmark, assets }
    const { grid, curveOf, sideOf, keptBetween } = definitionFor(market, order)
    const objective = new InfimumGap(infimumGapProblem(typed(market), order), typed(market).assets, 3)
    const mixes = [seed % 5 === 0 ? [1.5, -0.5] : [0.6, 0.4], [0.55, 0.45]]

    const [from, to] = mixes.map((weights, index) => {
      const curve = curveOf(weights)
      const clear = keptBetween(curve, curve)
      const kept = clear.length > 0 ? clear : range(200)
      const least = Math.min(...kept.map((point) => curve[point]))
      expect(objective.infimum(weights, index + 1)).toBeCloseTo(least, 10)
      const narrowestAt = objective.narrowestAt(weights)
      expect(curve[kept.find((point) => Math.abs(grid[point] - narrowestAt) < 1e-9)]).toBeCloseTo(least, 10)
      return curve
    })

    const higher = from.map((difference, point) => Math.max(difference, to[point]))
    const kept = keptBetween(from, to)
    const isSteady = from.every((difference, point) => sideOf(difference) === sideOf(to[point]))
    const withNoneKept = isSteady ? Math.min(...higher) : Math.max(...higher)
    expect(objective.upperBoundBetween(1, 2)).toBeCloseTo(
      kept.length > 0 ? Math.min(...kept.map((point) => higher[point])) : withNoneKept,
      10,
    )
    seen.add(kept.length > 0 ? 'kept' : isSteady)
  }
  expect(seen.size).toBe(3)
})
