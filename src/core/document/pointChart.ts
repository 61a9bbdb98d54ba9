import type { EChartsOption, GraphSeriesOption } from 'echarts'
import { lineChart, type Line, type XY } from './charts'
import { BAND_COLOUR } from './chartTheme'

export interface PointGroup {
  name: string
  symbol: 'circle' | 'diamond' | 'rect'
  /** A point whose name is empty gets no label, and a group of only such points is grey. */
  points: { name: string; at: XY }[]
}

/** A line among named points. `fitChart` writes the names, once it knows how much room there is. */
export function pointChart(chart: {
  xName: string
  yName: string
  line: Line
  groups: PointGroup[]
}): EChartsOption {
  const { line, groups, ...axes } = chart
  const base = lineChart({ ...axes, lines: [line] })
  const nodes = groups.map(({ name, symbol, points }): GraphSeriesOption => ({
    type: 'graph',
    coordinateSystem: 'cartesian2d',
    name,
    symbol,
    symbolSize: symbol === 'circle' ? 7 : symbol === 'rect' ? 9 : 14,
    z: symbol === 'circle' ? 3 : 4,
    ...(points.every((point) => point.name === '') && { color: BAND_COLOUR }),
    data: points.map((point, index) => ({ id: String(index), name: point.name, value: point.at })),
  }))
  return {
    ...base,
    tooltip: { trigger: 'item' },
    legend: {
      selectedMode: false,
      data: [
        { name: line.name, itemStyle: { opacity: 0 } },
        ...groups.map(({ name, symbol }) => ({ name, icon: symbol })),
      ],
    },
    yAxis: { ...(base.yAxis as object), scale: true },
    series: [
      { type: 'line', name: line.name, data: line.points, showSymbol: false, lineStyle: { width: 1.75 } },
      ...nodes,
    ],
  }
}
