import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { arrowDiagram, withoutShortcuts } from '@core/document/diagram'
import { fitChart } from '@core/document/fitChart'
import { pointChart } from '@core/document/pointChart'
import { rankingChart } from '@core/document/rankingChart'
import { mean, range, standardDeviation } from '@core/numeric'
import { chartSvg } from '@core/report/chartSvg'
import { normals, sampleOfFiles } from '../../support/data'
import { collisionsIn, gapBetween, readChart } from '../../support/drawnChart'
import { hasShared, shared } from '../../support/shared'

const shortName = (index) => `${['Oil', 'Gold', 'Banks', 'Food'][index % 4]} ${'ABCDEFGHIJKLM'[index >> 2]}`
const longName = (index) => `Worldwide Emerging Markets Opportunities Fund, hedged, ${shortName(index)}`
const squeezed = (text) => text.replace(/\s/g, '')
const wordsIn = (texts) => squeezed(texts.map(({ text }) => text).join(''))

/** At the height that the screen gives it in a pane this wide. */
function drawn(option, width) {
  const { width: across, height } = fitChart(option, { width, height: 380 })
  return readChart(chartSvg(option, { width: across, height: Math.ceil(height) }))
}

/** The name that a label stands for: its own words, or those after its number in the key. */
function nameOf(label, chart, names) {
  const small = chart.texts.filter(({ size }) => size === 11)
  const isNumber = /^\d+$/.test(label.text)
  const start = isNumber ? small.findLastIndex(({ text }) => text === label.text) + 1 : small.indexOf(label)
  return names.find((name) => wordsIn(small.slice(start)).startsWith(squeezed(name)))
}

function chartOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map(({ at }) => at[axis]))
  const frontier = [[0.9 * Math.min(...xs), mean(ys)], points[ys.indexOf(Math.max(...ys))].at]
  const groups = [{ name: 'Series', symbol: 'circle', points }]
  return pointChart({ xName: 'Risk', yName: 'Mean', line: { name: 'Frontier', points: frontier }, groups })
}

const scattered = (count, named) =>
  range(count).map((index) => {
    const [x, y] = normals(index, 2)
    return { name: named(index), at: [Math.abs(4 + 1.5 * x), 1 + 0.2 * y] }
  })

/** Does as a reader does: from each dot, follows a line to a label, or else takes the nearest label. */
function expectEveryDotNamed(points, width) {
  const chart = drawn(chartOf(points), width)
  expect(collisionsIn(chart)).toEqual([])
  const labels = chart.texts.filter(({ size }) => size === 11)
  const names = points.map(({ name }) => name)
  const read = chart.dots.map(([x, y], index) => {
    const leaders = chart.pointers.filter(
      ([start]) => Math.abs(Math.hypot(start[0] - x, start[1] - y) - 3.5) < 0.2,
    )
    const beside = (end, gap) => labels.filter((label) => gapBetween(label, end) < gap)
    const found = leaders.length > 0 ? leaders.flatMap(([, end]) => beside(end, 8)) : beside([x, y], 13)
    // A name of two lines may have its second line nearest, and dots that touch share their labels.
    const firstLines = labels.filter(
      (label, at) =>
        found.includes(label) || (found.includes(labels[at + 1]) && labels[at + 1].x === label.x),
    )
    return firstLines.map((label) => nameOf(label, chart, names)).find((name) => name === names[index])
  })
  expect(read).toEqual(names)
  return chart
}

describe('the dots of a frontier', () => {
  test.each([
    [2, shortName, 360],
    [2, longName, 761],
    [13, shortName, 360],
    [13, longName, 480],
    [49, shortName, 761],
    [49, longName, 480],
  ])('can each be named: %i with %o, %i pixels wide', (count, named, width) => {
    expectEveryDotNamed(scattered(count, named), width)
  })

  test.skipIf(!hasShared).each([
    ['analyst/edhec-hedgefundindices.csv', 13, false],
    ['french/49_Industry_Portfolios.csv', 49, true],
  ])('can each be named in %s', async (file, count, hasKey) => {
    const { returns } = await sampleOfFiles([readFileSync(shared(`data/${file}`))], { source: 0 })
    const points = Object.entries(returns).map(([name, values]) => ({
      name,
      at: [standardDeviation(values), mean(values)],
    }))
    expect(points).toHaveLength(count)
    expectEveryDotNamed(points, 480)
    expect(wordsIn(expectEveryDotNamed(points, 761).texts).includes('fromlefttoright')).toBe(hasKey)
  })

  test('that cannot be marked are owned up to', () => {
    const heap = range(52).map((index) => ({ name: shortName(index), at: index > 0 ? [0.01, 0] : [9, 2] }))
    const chart = drawn(chartOf(heap), 480)
    expect(chart.width).toBe(480)
    expect(collisionsIn(chart)).toEqual([])
    const [, unmarked] = /Toocrowdedtobemarked:(.*)\./.exec(wordsIn(chart.texts))
    const keyTop = chart.texts.find(({ text }) => text.startsWith('Numbered')).top
    const marked = chart.texts.filter(({ size, top }) => size === 11 && top < keyTop).map(({ text }) => text)
    expect([...marked, ...unmarked.split(',')].map(Number).sort((a, b) => a - b)).toEqual(range(53).slice(1))
    expect(wordsIn(drawn(chartOf(scattered(200, String)), 761).texts)).toContain('200dotsaretoomanytoname')
  })

  test.each([0.09, 0, -1e-12])('leave the risk axis at 0 when the least risk is %d', (least) => {
    const points = [
      { name: 'Bills', at: [least, 0.05] },
      { name: 'Stocks', at: [6.5, 1.1] },
    ]
    expect(fitChart(chartOf(points), { width: 761, height: 300 }).option.xAxis.min).toBe(0)
  })

  test('are scaled into a room that is too small, and lose no name', () => {
    const points = scattered(13, longName)
    const svg = chartSvg(chartOf(points), { width: 366, height: 260 })
    expect(svg).toMatch(/^<svg width="366" height="260"/)
    const chart = readChart(svg)
    expect(chart.width / chart.height).toBeCloseTo(366 / 260, 1)
    expect(collisionsIn(chart)).toEqual([])
    for (const { name } of points) expect(wordsIn(chart.texts)).toContain(squeezed(name))
  })
})

describe('the diagram', () => {
  /** A series beats those whose skill is far lower, with some luck in it. */
  function arrowsAmong(count) {
    const [skill, luck] = [normals(1, count), normals(2, count * count)]
    return range(count).flatMap((from) =>
      range(count).flatMap((to) =>
        skill[from] - skill[to] > 1 + Math.abs(luck[from * count + to]) ? [[from, to]] : [],
      ),
    )
  }
  const chain = (count) => range(count - 1).map((from) => [from, from + 1])

  test.each([
    ['two', 2, shortName, chain(2), 360],
    ['two long names', 2, longName, chain(2), 761],
    ['13', 13, shortName, arrowsAmong(13), 761],
    ['13 long names', 13, longName, arrowsAmong(13), 360],
    ['49', 49, shortName, arrowsAmong(49), 761],
    ['49 with few arrows', 49, longName, chain(3), 480],
    ['a long chain', 13, shortName, chain(13), 360],
    ['a ring', 4, shortName, [...chain(4), [3, 0]], 480],
  ])(
    'of %s has every name, and arrows that join the right ones and cross none',
    (_, count, named, arrows, width) => {
      const names = range(count).map(named)
      const chart = drawn(arrowDiagram(names, arrows).option, width)
      expect(collisionsIn(chart)).toEqual([])
      for (const name of names) expect(wordsIn(chart.texts)).toContain(squeezed(name))
      const nameAt = (end) => {
        const box = chart.boxes.find((one) => gapBetween(one, end) < 0.5)
        return nameOf(
          chart.texts.find(({ x, y }) => gapBetween(box, [x, y]) === 0),
          chart,
          names,
        )
      }
      expect(chart.pointers.map((corners) => [nameAt(corners[0]), nameAt(corners.at(-1))])).toEqual(
        withoutShortcuts(count, arrows).map((ends) => ends.map((end) => names[end])),
      )
    },
  )
})

describe('the ranking', () => {
  function rankingOf(names, size) {
    const items = names.map((name, at) => ({ name, value: 9 - at, low: -4 - at, high: 1200 }))
    const chart = readChart(chartSvg(rankingChart('Worth (% a year)', items), size))
    expect(collisionsIn(chart)).toEqual([])
    return { ...chart, labels: chart.texts.filter(({ size }) => size === 11) }
  }

  test.each([
    [3, longName, { width: 366, height: 200 }],
    [13, shortName, { width: 366, height: 260 }],
    [15, longName, { width: 735, height: 260 }],
  ])('of %i with %o has whole names, in order and at full size, in %o', (count, named, size) => {
    const names = range(count).map(named)
    const chart = rankingOf(names, size)
    expect(chart).toMatchObject(size)
    expect(wordsIn(chart.labels.toSorted((one, other) => one.y - other.y))).toBe(squeezed(names.join('')))
  })

  test('keeps both ends of a name that is too long for its row', () => {
    const { labels, width } = rankingOf(range(15).map(longName), { width: 366, height: 200 })
    expect(width).toBeLessThan(1.3 * 366)
    expect(labels.map(({ text }) => text)).toEqual(
      range(15).map((index) => expect.stringMatching(`^Worldwide.*….*${shortName(index)}$`)),
    )
  })

  test('keeps names whole that differ only in their middles', () => {
    const names = range(13).map((index) => `${longName(index)}, accumulating shares in euros`)
    expect(wordsIn(rankingOf(names, { width: 366, height: 260 }).labels)).toBe(squeezed(names.join('')))
  })
})
