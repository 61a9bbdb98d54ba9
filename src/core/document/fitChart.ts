// A chart's options say what is plotted. Where its words go depends on its size, so that is settled when it is drawn.
import type { EChartsOption, SeriesOption } from 'echarts'
import { CHART_COLOURS, type Scheme } from './chartTheme'
import { fitArrows } from './fit/arrows'
import { fitBars } from './fit/bars'
import type { Canvas, Drawing } from './fit/drawing'
import type { Size } from './fit/geometry'
import { fitLines } from './fit/lines'
import { withObjectNamesMarked } from './fit/objectNames'
import { fitPoints } from './fit/points'
import type { Chart } from './model'

export type { Size }

/** A wide chart has at least this many pixels across in every report. */
const PAGE_WIDTH = 735

/**
 * Lays a chart out so that no words collide and no name is cut off. The drawing is larger than `size` if it must be.
 * `pointedAt` is the node of a diagram whose arrows are to stand out.
 */
export function fitChart(
  option: EChartsOption,
  size: Size,
  scheme: Scheme = 'light',
  pointedAt?: number,
): Drawing {
  const drawing = drawingOf(option, { ...size, colours: CHART_COLOURS[scheme], pointedAt })
  return { ...drawing, option: withObjectNamesMarked(drawing.option) }
}

function drawingOf(option: EChartsOption, canvas: Canvas): Drawing {
  const series = [option.series].flat() as SeriesOption[]
  const graph = series.find((one) => one.type === 'graph')
  if (graph) return 'links' in graph ? fitArrows(option, canvas) : fitPoints(option, canvas)
  return series[0].type === 'bar' ? fitBars(option, canvas) : fitLines(option, canvas)
}

/** Gives a chart across the page the height that its names need there. */
export function withRoomForNames(chart: Chart): Chart {
  const { option, height } = chart
  if (height === undefined) return chart
  return { ...chart, height: Math.ceil(fitChart(option, { width: PAGE_WIDTH, height }).height) }
}
