import type { BarSeriesOption, EChartsOption, XAXisComponentOption, YAXisComponentOption } from 'echarts'
import { heightUnder, horizontalScale } from './axes'
import { MARGIN, type Canvas, type Drawing } from './drawing'
import { FONT_SIZE, lineHeightOf, shortenedTo, wrapped, type Words } from './text'

/** The most of a chart's width that the names may take. */
const NAME_SHARE = 0.55
const NAME_GAP = 8
const TOP = 4
const LINE_HEIGHT = lineHeightOf(FONT_SIZE.small)

/** Level bars, each with its name on the left and a line across its interval. */
export function fitBars(option: EChartsOption, { width, height: offered }: Canvas): Drawing {
  const xAxis = option.xAxis as XAXisComponentOption
  const yAxis = option.yAxis as YAXisComponentOption & { data: string[] }
  const taken = TOP + heightUnder(xAxis)
  const labels = labelsOf(yAxis.data, NAME_SHARE * width, (offered - taken) / yAxis.data.length)
  const plot = Math.max(offered - taken, labels.length * Math.max(...labels.map(({ height }) => height)))
  const left = Math.ceil(MARGIN + Math.max(...labels.map((label) => label.width)) + NAME_GAP)
  const values = (option.series as BarSeriesOption[]).flatMap(({ data }) =>
    (data as (number | (number | null)[])[]).map((one) => (Array.isArray(one) ? (one[0] ?? 0) : one)),
  )
  const { scale, right } = horizontalScale([0, ...values], width - left)
  return {
    width,
    height: taken + plot,
    option: {
      ...option,
      grid: { left, right, top: TOP, height: plot, outerBoundsMode: 'none' },
      xAxis: { ...xAxis, ...scale },
      yAxis: {
        ...yAxis,
        data: labels.map(({ text }) => text),
        axisLabel: { interval: 0, margin: NAME_GAP, fontSize: FONT_SIZE.small, lineHeight: LINE_HEIGHT },
      },
    },
  }
}

/**
 * A name too long for its row loses its middle, since taller rows would shrink all the words on a page. But names that
 * would then look alike stay whole.
 */
function labelsOf(names: readonly string[], widest: number, rowHeight: number): Words[] {
  const whole = names.map((name) => wrapped(name, FONT_SIZE.small, widest))
  const short = whole.map((words, index) =>
    words.height <= Math.max(LINE_HEIGHT, rowHeight - 2)
      ? words
      : shortenedTo(names[index], FONT_SIZE.small, widest),
  )
  return new Set(short.map(({ text }) => text)).size === names.length ? short : whole
}
