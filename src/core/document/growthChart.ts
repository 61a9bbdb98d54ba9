import type { EChartsOption, LineSeriesOption } from 'echarts'
import { extent } from '../numeric'
import { lineChart, type Line } from './charts'

/** Beyond this ratio of highest to lowest value, a linear scale would flatten the early years. */
const RATIO_FOR_LOG_SCALE = 30

/** Values over time, above a panel of their drawdowns. Both have the same names, which gives them the same colours. */
export function growthChart(values: Line[], drawdowns: Line[], isDated: boolean): EChartsOption {
  const [lowest, highest] = extent(values.flatMap(({ points }) => points.map(([, value]) => value)))
  const isLogarithmic = highest / lowest > RATIO_FOR_LOG_SCALE
  const yName = isLogarithmic ? 'Value, on a log scale' : 'Value'
  const base = lineChart({ xName: '', yName, lines: values, isDated })
  const [xAxis, yAxis] = [{ ...(base.xAxis as object), name: undefined }, base.yAxis as object]
  const upper = (base.series as LineSeriesOption[]).slice(0, values.length)
  const lower = upper.map((series, index): LineSeriesOption => ({
    ...series,
    data: drawdowns[index].points,
    xAxisIndex: 1,
    yAxisIndex: 1,
    lineStyle: { ...series.lineStyle, width: 1 },
    areaStyle: { opacity: 0.16 },
  }))
  const [deepest] = extent(drawdowns.flatMap(({ points }) => points.map(([, fall]) => fall)))
  const step = deepest > -10 ? 1 : 10
  const depth = step * Math.max(1, Math.ceil(-deepest / step))
  return {
    ...base,
    grid: [{ bottom: '50%' }, { top: '62%' }],
    xAxis: [
      { ...xAxis, show: false },
      { ...xAxis, gridIndex: 1 },
    ],
    yAxis: [
      { ...yAxis, ...(isLogarithmic ? { type: 'log' } : { scale: true }) },
      {
        ...yAxis,
        name: 'Fall from the peak (%)',
        gridIndex: 1,
        min: -depth,
        max: 0,
        interval: depth,
      },
    ],
    series: [...upper, ...lower],
  }
}
