// Lays out the charts that Excel cannot be left to: panels that must line up, and dots whose names must not collide.
import { range } from '../../numeric'
import type { Box, ChartSeries, ExcelChart, Scale, Side } from './chartModel'

// All sizes are in pixels.
const MARGIN = { top: 30, right: 24, left: 76, labels: 24, axisTitle: 20 }
const LETTER = { width: 5.8, height: 13 }
const LEGEND = { row: 17, key: 48 }
const DOT = 8
/** Excel wraps a label that is wider than about this share of its chart. */
const WIDEST_LABEL = 0.2

const textWidth = (text: string): number => LETTER.width * text.length

/** The height that the legend takes, if Excel puts its entries in columns of equal width. */
export function legendHeight(series: readonly ChartSeries[], width: number): number {
  const widths = series.filter(({ isInLegend }) => isInLegend).map(({ name }) => LEGEND.key + textWidth(name))
  const perRow = Math.max(1, Math.floor(width / Math.max(1, ...widths)))
  return LEGEND.row * Math.ceil(widths.length / perRow)
}

export function framed(chart: ExcelChart): Required<Pick<ExcelChart, 'frame'>> & ExcelChart {
  const { width, height } = chart.size
  const legend = legendHeight(chart.series, width)
  const below = MARGIN.labels + (chart.x.title ? MARGIN.axisTitle : 0) + legend
  const plot = {
    left: MARGIN.left,
    top: MARGIN.top,
    width: width - MARGIN.left - MARGIN.right,
    height: height - MARGIN.top - below,
  }
  const share = legend > LEGEND.row || width < 500 ? 0.98 : 0.6
  const box = {
    left: (width * (1 - share)) / 2,
    top: height - legend - 1,
    width: width * share,
    height: legend,
  }
  return { ...chart, frame: { plot, legend: box } }
}

const overlap = (one: Box, other: Box): boolean =>
  Math.abs(2 * (one.left - other.left) + one.width - other.width) < one.width + other.width &&
  Math.abs(2 * (one.top - other.top) + one.height - other.height) < one.height + other.height

const shareOf = (value: number, { min, max }: Scale): number => (value - min) / (max - min)

/** Gives each name the first side of its dot that is free. A name without one stays in the chart's cells only. */
export function withNamesPlaced(unframed: ExcelChart): ExcelChart {
  const chart = framed(unframed)
  const { plot } = chart.frame
  const centreOf = ({ xs, ys }: ChartSeries, at: number): [number, number] => [
    plot.left + plot.width * shareOf(xs[at], chart.x),
    plot.top + plot.height * (1 - shareOf(ys[at] ?? 0, chart.y)),
  ]
  const around = ([x, y]: [number, number], width: number, height: number): Box => ({
    left: x - width / 2,
    top: y - height / 2,
    width,
    height,
  })
  const taken = chart.series.flatMap((series) =>
    range(series.labels?.length ?? 0).map((at) => around(centreOf(series, at), DOT, DOT)),
  )
  const isFree = (box: Box): boolean =>
    box.left >= plot.left &&
    box.left + box.width <= chart.size.width &&
    box.top + box.height <= plot.top + plot.height + DOT &&
    !taken.some((other) => overlap(box, other))
  const sideFor = (name: string, [x, y]: [number, number]): Side | undefined => {
    const lines = Math.ceil(textWidth(name) / (WIDEST_LABEL * chart.size.width))
    const [width, height] = [
      Math.min(textWidth(name), WIDEST_LABEL * chart.size.width),
      lines * LETTER.height,
    ]
    const [across, up] = [DOT + width / 2, DOT + height / 2]
    const centres: [Side, number, number][] = [
      ['r', x + across, y],
      ['l', x - across, y],
      ['t', x, y - up],
      ['b', x, y + up],
    ]
    for (const [side, ...centre] of centres) {
      const box = around(centre, width, height)
      if (!isFree(box)) continue
      taken.push(box)
      return side
    }
    return undefined
  }
  // The later groups, such as the portfolio and its benchmark, choose first.
  const series = chart.series.toReversed().map((one) => ({
    ...one,
    labels: one.labels?.map(({ name }, at) => ({
      name,
      side: name === '' || name === one.name ? undefined : sideFor(name, centreOf(one, at)),
    })),
  }))
  return { ...chart, series: series.toReversed() }
}
