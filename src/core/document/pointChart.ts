import type { EChartsOption, GraphSeriesOption } from 'echarts'
import { LEGEND_GAP, lineChart, type Line, type XY } from './charts'

const MOST_LABELLED = 12

export interface PointGroup {
  name: string
  symbol: 'circle' | 'diamond' | 'rect'
  points: { name: string; at: XY }[]
}

/** A line among named points. The points are graph nodes, since a scatter series would need a label template. */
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
    label: {
      show: symbol === 'circle' && points.length <= MOST_LABELLED,
      position: 'right',
      width: 110,
      overflow: 'truncate',
    },
    labelLayout: { hideOverlap: true },
    data: points.map((point, index) => ({ id: String(index), name: point.name, value: point.at })),
  }))
  return {
    ...base,
    tooltip: { trigger: 'item' },
    grid: { ...base.grid, right: 40, bottom: 70 },
    legend: {
      bottom: 0,
      selectedMode: false,
      itemWidth: 14,
      itemHeight: 10,
      itemGap: LEGEND_GAP,
      textStyle: { width: 150, overflow: 'truncate' },
      data: [
        { name: line.name, itemStyle: { opacity: 0 } },
        ...groups.map(({ name, symbol }) => ({ name, icon: symbol })),
      ],
    },
    xAxis: { ...(base.xAxis as object), boundaryGap: ['3%', '8%'] },
    yAxis: { ...(base.yAxis as object), scale: true, boundaryGap: ['3%', '3%'] },
    series: [
      { type: 'line', name: line.name, data: line.points, showSymbol: false, lineStyle: { width: 1.75 } },
      ...nodes,
    ],
  }
}
