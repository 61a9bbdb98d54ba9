import loadHighs from 'highs'
import { describe, expect, test } from 'vitest'
import { range } from '@core/numeric'
import { drawWeights } from '@core/resampling/weights'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { average, mixOf } from '../../../support/definitions'

const highs = await loadHighs()
const testOf = (Tested, assets, settings = {}) =>
  analyse(
    { Tested, ...assets },
    { kind: 'admissibility', benchmark: 'Tested', assets: Object.keys(assets), ...settings },
  )
const few = { resampling: { method: 'iid', draws: 19 } }

describe('the marginal-utility test', () => {
  const [X, Y, Z] = [1, 2, 3].map((seed) => normals(seed, 200, 0.3 * seed, 2 + seed))
  const benchmark = mixOf([X, Y, Z], [0.1, 0.1, 0.8]).map((value) => value - 0.2)

  /** From the other side of the saddle point: the mix whose least gain over the investors is highest. */
  function byDefinition(tested, corners, order) {
    const ascending = tested.toSorted((x, y) => x - y)
    const shapes = range(10)
      .map((k) => ascending[Math.ceil(((k + 1) * tested.length) / 10) - 1])
      .map((knot) => tested.map((value) => (order === 2 ? Number(value <= knot) : Math.max(0, knot - value))))
    const rows = [...shapes, ...(order === 3 ? [tested.map(() => 1)] : [])].map((shape, index) => {
      const size = Math.sqrt(average(shape.map((value) => value ** 2)))
      const gains = corners.map((returns) =>
        average(returns.map((value, row) => ((value - tested[row]) * shape[row]) / size)),
      )
      return ` s${index}: ${gains.map((gain, corner) => `${gain < 0 ? '-' : '+'} ${Math.abs(gain).toFixed(14)} w${corner}`).join(' ')} - least >= 0`
    })
    const program = `Maximize\n least\nSubject To\n${rows.join('\n')}\n all: ${corners.map((_, corner) => `w${corner}`).join(' + ')} <= 1\nEnd`
    return highs.solve(program, { output_flag: false }).ObjectiveValue * Math.sqrt(tested.length)
  }

  test.each([2, 3])(
    'at order %i equals the value of the dual program, also within limits',
    async (criterion) => {
      const { result } = await testOf(benchmark, { X, Y, Z }, { criterion, ...few })
      expect(result.statistic).toBeGreaterThan(0.5)
      expect(result.statistic).toBeCloseTo(byDefinition(benchmark, [X, Y, Z], criterion), 6)
      expect(
        byDefinition(benchmark, [mixOf([X, Y, Z], Object.values(result.weights))], criterion),
      ).toBeCloseTo(result.statistic, 6)
      expect(Math.max(...Object.values(result.leads)) * Math.sqrt(200)).toBeCloseTo(result.statistic, 8)
      expect(result.marginalUtility.values).toEqual(result.marginalUtility.values.toSorted((x, y) => y - x))

      const halves = [
        [X, Y],
        [X, Z],
        [Y, Z],
      ].map((pair) => mixOf(pair, [0.5, 0.5]))
      const limited = await testOf(benchmark, { X, Y, Z }, { criterion, bounds: { max: 0.5 }, ...few })
      expect(limited.result.statistic).toBeCloseTo(byDefinition(benchmark, halves, criterion), 6)
      const grouped = await testOf(
        benchmark,
        { X, Y, Z },
        {
          criterion,
          bounds: { max: 0.5 },
          groups: [
            ['X', 'Z'],
            ['Y', 'Z'],
          ],
          ...few,
        },
      )
      expect(grouped.result.statistic).toBeCloseTo(byDefinition(benchmark, halves.slice(1), criterion), 6)
    },
  )

  test('a draw holds the fitted marginal utility, and a window fits its own', async () => {
    const { result } = await testOf(benchmark, { X, Y, Z }, { resampling: { method: 'moving', draws: 199 } })
    const { returns, values } = result.marginalUtility
    const marginals = benchmark.map((value) => values[returns.findIndex((knot) => value <= knot + 1e-9)])
    const reaching = range(199).filter((draw) => {
      const weights = new Float64Array(200)
      drawWeights(result.resampling, 1, draw, weights)
      const gainOf = (asset) =>
        average(asset.map((value, row) => weights[row] * marginals[row] * (value - benchmark[row])))
      return Math.max(...[X, Y, Z].map(gainOf)) * Math.sqrt(200) >= result.statistic
    })
    expect(reaching.length).toBeGreaterThan(2)
    expect(result).toMatchObject({ pValue: (1 + reaching.length) / 200, certified: true })

    const subsampled = await testOf(
      benchmark,
      { X, Y, Z },
      { resampling: { method: 'subsample', sizes: [150] } },
    )
    const windows = range(51).map((start) => {
      const [tested, ...assets] = [benchmark, X, Y, Z].map((series) => series.slice(start, start + 150))
      return byDefinition(tested, assets, 2)
    })
    expect(subsampled.result.criticalValues[2].value).toBeCloseTo(Math.max(...windows), 6)
  })

  test('says which question it answers, and that the benchmark may be kept in part', async () => {
    const { verdict, document } = await testOf(
      X.map((value) => value - 3),
      { X, Y },
    )
    expect(verdict.sentence).toBe(
      'Every risk-averse investor would gain by moving from Tested toward a mix of the 2 assets.',
    )
    expect(verdict.detail).toContain('keep part of Tested')
    expect(document.blocks.map(({ offer }) => offer?.kind)).toContain('otherQuestion')
  })
})

describe('Linton, Post and Whang’s test', () => {
  const lintonPostWhang = { test: 'lintonPostWhang', ...few }

  function byDefinition(tested, assets, mix, order, weights = undefined) {
    const all = [tested, ...assets].flat()
    const [low, high, rows] = [Math.min(...all), Math.max(...all), tested.length]
    const grid = range(200).map((point) => low + ((high - low) * point) / 199)
    const returns = mixOf(assets, mix)
    const term = (shortfall) => (shortfall <= 0 ? 0 : order === 2 ? shortfall : (shortfall * shortfall) / 2)
    const leads = grid.map((z) => {
      let total = 0
      for (let row = 0; row < rows; row++)
        total += (weights?.[row] ?? 1) * (term(z - tested[row]) - term(z - returns[row]))
      return total / rows
    })
    const k = 0.3 * Math.sqrt(Math.log(rows) / rows)
    const touching = weights ? [] : grid.filter((_, point) => Math.abs(leads[point]) <= k)
    const kept = leads.filter((_, point) => touching.every((z) => Math.abs(z - grid[point]) >= 2 * k))
    return Math.sqrt(rows) * Math.min(...(kept.length > 0 ? kept : leads))
  }
  const onGrid = (tested, assets, order, steps, weights = undefined) =>
    Math.max(
      ...range(steps + 1).map((step) =>
        byDefinition(tested, assets, [step / steps, 1 - step / steps], order, weights),
      ),
    )

  test.each(range(17))('matches a grid on two assets, case %i', async (seed) => {
    const [criterion, spread] = [2 + (seed % 2), seed % 8 < 6 ? 4 : 1]
    const [X, Y] = [normals(seed + 10, 80, 0.7, spread), normals(seed + 50, 80, 0.8, 2 * spread)]
    const tested = seed % 8 < 4 ? mixOf([X, Y], [0.4, 0.6]) : normals(seed, 80, 2 - (seed % 3), spread)
    const { result } = await testOf(
      tested,
      { X, Y },
      { criterion, ...lintonPostWhang, resampling: { method: 'iid', draws: 1 } },
    )
    const grid = onGrid(tested, [X, Y], criterion, 2000)
    expect(byDefinition(tested, [X, Y], Object.values(result.weights), criterion)).toBeCloseTo(
      result.statistic,
      7,
    )
    expect(result.statistic).toBeGreaterThanOrEqual(grid - 1e-6)
    expect(result.statistic).toBeLessThan(grid + 0.08 * Math.max(1, Math.abs(grid)))
    expect(result.statisticBounds[1]).toBeGreaterThanOrEqual(grid)
  })

  const [X, Y] = [normals(1, 40, 0.7, 4), normals(2, 40, 0.8, 8)]
  const tested = normals(3, 40, 0.5, 5)

  test('subsamples by default, searches each window alike, and warns', async () => {
    const { result } = await testOf(
      tested,
      { X, Y },
      { test: 'lintonPostWhang', resampling: { sizes: [30] } },
    )
    const windows = range(11).map((start) => {
      const [inWindow, ...assets] = [tested, X, Y].map((series) => series.slice(start, start + 30))
      return onGrid(inWindow, assets, 2, 1000)
    })
    expect(result.resampling.method).toBe('subsample')
    expect(result.criticalValues[2].value).toBeCloseTo(Math.max(...windows), 2)
    expect(result.warnings[0]).toContain('far more often than its level')
  })

  test('a recentred draw takes the least lead over all returns, and a rejection is no finding', async () => {
    const { result, verdict } = await testOf(
      tested.map((value) => value - 2),
      { X, Y },
      lintonPostWhang,
    )
    const draws = range(19).map((draw) => {
      const weights = new Float64Array(40)
      drawWeights(result.resampling, 1, draw, weights)
      return onGrid(
        tested.map((value) => value - 2),
        [X, Y],
        2,
        200,
        weights,
      )
    })
    expect(Math.min(...draws)).toBeLessThan(-0.5)
    expect(result.distribution.histogram.start).toBeCloseTo(Math.min(...draws), 1)
    expect(result.rejected).toBe(true)
    expect(verdict.tone).toBe('caution')
  })
})

test('other criteria are refused with the reason', async () => {
  await expect(testOf([1, 2], { X: [2, 1] }, { criterion: 1 })).rejects.toThrow('must be 2 or 3')
})
