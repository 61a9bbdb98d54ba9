import type { EChartsOption } from 'echarts'
import { mean, range } from '../numeric'

const ROW_HEIGHT = 30
const LEAST_HEIGHT = 130

export type Arrow = [from: number, to: number]

/** Puts each node one column after the last node that points at it. A cycle is cut where fewest arrows arrive. */
export function columnsOf(count: number, arrows: readonly Arrow[]): number[][] {
  const left = new Set(range(count))
  const columns: number[][] = []
  while (left.size > 0) {
    const pointedAt = new Array<number>(count).fill(0)
    for (const [from, to] of arrows) if (left.has(from)) pointedAt[to]++
    const fewest = Math.min(...[...left].map((node) => pointedAt[node]))
    const column = [...left].filter((node) => pointedAt[node] === fewest)
    for (const node of column) left.delete(node)
    columns.push(column)
  }
  return columns
}

/** The transitive reduction: drops each arrow whose ends are already joined by a chain of others. */
export function withoutShortcuts(count: number, arrows: readonly Arrow[]): Arrow[] {
  const next = range(count).map(() => new Set<number>())
  for (const [from, to] of arrows) next[from].add(to)
  return arrows.filter(([from, to]) => {
    next[from].delete(to)
    const reached = new Set([from])
    for (const node of reached) if (!reached.has(to)) for (const further of next[node]) reached.add(further)
    if (!reached.has(to)) next[from].add(to)
    return !reached.has(to)
  })
}

/** Named nodes in columns, with arrows from left to right. */
export function arrowDiagram(
  names: readonly string[],
  all: readonly Arrow[],
): { option: EChartsOption; height: number } {
  const arrows = withoutShortcuts(names.length, all)
  const columns = columnsOf(names.length, all)
  const places: [x: number, y: number][] = []
  columns.forEach((column, x) => {
    // Nodes are ordered by the mean height of those that point at them, so that fewer arrows cross.
    const sourceHeight = (node: number): number =>
      mean([0.5, ...arrows.flatMap(([from, to]) => (to === node && places[from] ? places[from][1] : []))])
    const ordered = column
      .map((node) => ({ node, sourceHeight: sourceHeight(node) }))
      .sort((one, other) => one.sourceHeight - other.sourceHeight)
    ordered.forEach(({ node }, rank) => (places[node] = [x + 0.5, (rank + 0.5) / column.length]))
  })
  const option: EChartsOption = {
    animation: false,
    tooltip: { show: false },
    grid: { left: 8, right: 8, top: 14, bottom: 0 },
    xAxis: { type: 'value', show: false, min: 0, max: columns.length },
    yAxis: { type: 'value', show: false, min: 0, max: 1, inverse: true },
    series: {
      type: 'graph',
      coordinateSystem: 'cartesian2d',
      symbolSize: 9,
      edgeSymbol: ['none', 'arrow'],
      edgeSymbolSize: 7,
      label: {
        show: true,
        position: 'top',
        distance: 2,
        width: Math.max(44, 620 / columns.length),
        overflow: 'truncate',
      },
      lineStyle: { opacity: arrows.length > 150 ? 0.15 : arrows.length > 30 ? 0.35 : 0.9 },
      emphasis: { focus: 'adjacency', lineStyle: { opacity: 1 } },
      data: names.map((name, node) => ({ id: String(node), name, value: places[node] })),
      links: arrows.map(([source, target]) => ({
        source,
        target,
        // A straight arrow could run through a node of a column between.
        lineStyle: { curveness: places[target][0] - places[source][0] === 1 ? 0 : 0.08 },
      })),
    },
  }
  return {
    option,
    height: Math.max(LEAST_HEIGHT, 14 + ROW_HEIGHT * Math.max(...columns.map(({ length }) => length))),
  }
}
