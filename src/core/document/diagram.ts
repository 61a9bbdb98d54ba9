import type { EChartsOption } from 'echarts'
import { range } from '../numeric'

const LEAST_HEIGHT = 80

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

/** Named nodes in columns, with arrows from left to right. `fitChart` draws their boxes, and routes the arrows. */
export function arrowDiagram(
  names: readonly string[],
  all: readonly Arrow[],
): { option: EChartsOption; height: number } {
  const arrows = withoutShortcuts(names.length, all)
  const columns = columnsOf(names.length, all)
  const places: [x: number, y: number][] = []
  columns.forEach((column, x) =>
    column.forEach((node, rank) => (places[node] = [x + 0.5, (rank + 0.5) / column.length])),
  )
  const option: EChartsOption = {
    animation: false,
    xAxis: { type: 'value', show: false, min: 0, max: columns.length },
    yAxis: { type: 'value', show: false, min: 0, max: 1, inverse: true },
    series: {
      type: 'graph',
      coordinateSystem: 'cartesian2d',
      edgeSymbol: ['none', 'arrow'],
      data: names.map((name, node) => ({ id: String(node), name, value: places[node] })),
      links: arrows.map(([source, target]) => ({ source, target })),
    },
  }
  return { option, height: LEAST_HEIGHT }
}
