import type { EChartsOption } from 'echarts'
import { BAND_COLOUR } from './chartTheme'

export interface RankedValue {
  name: string
  value: number
  low: number
  high: number
}

/** A bar for each item, from the top down, with a line across its interval. */
export function rankingChart(xName: string, items: readonly RankedValue[]): EChartsOption {
  const interval = ({ low, high }: RankedValue, place: number) => [
    [low, place],
    [high, place],
    [null, place],
  ]
  return {
    animation: false,
    xAxis: {
      type: 'value',
      name: xName,
      nameLocation: 'middle',
      nameGap: 26,
      nameMoveOverlap: false,
    },
    yAxis: {
      type: 'category',
      data: items.map(({ name }) => name),
      inverse: true,
      axisLine: { lineStyle: { color: BAND_COLOUR } },
      axisTick: { show: false },
    },
    series: [
      {
        type: 'bar',
        name: xName,
        data: items.map(({ value }) => value),
        barMaxWidth: 14,
        itemStyle: { opacity: 0.55 },
      },
      {
        type: 'line',
        name: 'Interval',
        data: items.flatMap(interval),
        color: '#46505e',
        symbol: 'rect',
        symbolSize: [1.5, 7],
        showAllSymbol: true,
        lineStyle: { width: 1.25 },
      },
    ],
  }
}
