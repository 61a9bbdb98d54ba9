import type {
  EChartsOption,
  GraphicComponentOption,
  GraphSeriesOption,
  LineSeriesOption,
  XAXisComponentOption,
  YAXisComponentOption,
} from 'echarts'
import { extent } from '../../numeric'
import type { XY } from '../charts'
import { heightUnder, horizontalScale, leftFor, nameAbove, TICK_HEIGHT } from './axes'
import type { Canvas, Drawing } from './drawing'
import type { Segment } from './geometry'
import { keysOf, type Key } from './key'
import { placesOf, type Place } from './labelPlaces'
import { legendOf } from './legend'
import { roundScale, tickLabels } from './scale'
import { FONT_SIZE, textAt, wrapped, type Words } from './text'

const PLOT_HEIGHT = { least: 110, eachDot: 5, mostForDots: 400 }
/** Before names give way to numbers, and before a number is given up, the plot grows by this factor. */
const STRETCH = 1.4
/** A name beside a dot has at most two lines of one of these widths. */
const NAME = { widths: [150, 90], height: 26 }
const MOST_NAMED = 30
const MOST_NUMBERED = 150
const MOST_STEPS = 10

interface Point {
  name: string
  value: XY
  radius: number
}

/**
 * A line among dots. Each dot has its name beside it, or else all have numbers and a key. The legend names a group's
 * only dot, if that has a shape of its own.
 */
export function fitPoints(option: EChartsOption, canvas: Canvas): Drawing {
  const [, ...groups] = option.series as GraphSeriesOption[]
  const points = groups
    .filter(({ symbol, data = [] }) => symbol === 'circle' || data.length > 1)
    .flatMap(pointsOf)
    .filter(({ name }) => name !== '')
    .sort((one, other) => one.value[0] - other.value[0])
  const least = Math.min(PLOT_HEIGHT.least + PLOT_HEIGHT.eachDot * points.length, PLOT_HEIGHT.mostForDots)
  const plotWith = (keys: Key[], stretch = 1) => plotOf(option, canvas, keys, Math.round(least * stretch))
  if (points.length > MOST_NUMBERED)
    return plotWith([{ heading: `The ${points.length} dots are too many to name here.`, entries: [] }]).draw(
      [],
      [],
    )

  for (const stretch of points.length <= MOST_NAMED ? [1, STRETCH] : []) {
    const plot = plotWith([], stretch)
    for (const widest of NAME.widths) {
      const names = points.map(({ name }) => wrapped(name, FONT_SIZE.small, widest))
      if (!names.every((words) => words.isWhole && words.height <= NAME.height)) break
      const places = plot.place(points, names)
      if (places.every(Boolean)) return plot.draw(names, places)
    }
  }

  const entries = points.map(({ name }, index) => ({ number: index + 1, name }))
  const numbers = entries.map(({ number }) => wrapped(`${number}`, FONT_SIZE.small))
  const key = { heading: 'Numbered from left to right:', entries }
  let plot = plotWith([key])
  let places = plot.place(points, numbers)
  if (!places.every(Boolean)) {
    // This plot does not fill the canvas, or the remark under it would overflow a canvas of any size.
    plot = plotOf(option, { ...canvas, height: 0 }, [key], Math.round(least * STRETCH))
    places = plot.place(points, numbers)
  }
  const unmarked = entries.filter((_, index) => !places[index]).map(({ number }) => number)
  const remark = { heading: `Too crowded to be marked: ${unmarked.join(', ')}.`, entries: [] }
  return plot.draw(numbers, places, unmarked.length > 0 ? [remark] : [])
}

const pointsOf = ({ data, symbolSize }: GraphSeriesOption): Point[] =>
  (data as Omit<Point, 'radius'>[]).map((point) => ({ ...point, radius: Number(symbolSize) / 2 }))

/** Leaves the outermost dots a little room, but never takes an axis across 0 for that. */
function padded(values: number[]): number[] {
  const [low, high] = extent(values)
  const room = 0.03 * (high - low || Math.abs(high))
  return [low > -1e-3 * room ? Math.max(0, low - room) : low - room, high + room]
}

/** Fixes the axes, so that the pixel of every dot is known. */
function plotOf(option: EChartsOption, canvas: Canvas, keys: Key[], leastHeight: number) {
  const { width, colours } = canvas
  const [line, ...groups] = option.series as [LineSeriesOption, ...GraphSeriesOption[]]
  const [xAxis, yAxis] = [option.xAxis as XAXisComponentOption, option.yAxis as YAXisComponentOption]
  const [dots, path] = [groups.flatMap(pointsOf), line.data as XY[]]
  const [xs, ys] = [0, 1].map((axis) =>
    padded([...path, ...dots.map(({ value }) => value)].map((at) => at[axis])),
  )
  const [name, legend] = [nameAbove(yAxis, width), legendOf(option, width)]
  const taken = name.height + heightUnder(xAxis) + legend.height + keysOf(keys, canvas).height
  const height = Math.max(leastHeight, canvas.height - taken)
  const down = roundScale(ys, Math.min(MOST_STEPS, height / TICK_HEIGHT))
  const left = leftFor(tickLabels(down))
  const { scale: across, right } = horizontalScale(xs, width - left, MOST_STEPS)
  const frame = { x: left, y: name.height, width: width - left - right, height }
  const pixelOf = ([x, y]: XY): XY => [
    frame.x + (frame.width * (x - across.min)) / (across.max - across.min),
    frame.y + (frame.height * (down.max - y)) / (down.max - down.min),
  ]
  const dotOf = ({ value, radius }: Point) => ({ at: pixelOf(value), radius })
  const lines = path.slice(1).map((end, index): Segment => [pixelOf(path[index]), pixelOf(end)])

  const place = (points: Point[], labels: Words[]) =>
    placesOf(
      points.map((point, index) => ({ ...labels[index], dot: dotOf(point) })),
      { frame, dots: dots.map(dotOf), lines },
    )

  function labelAt(words: Words, { box, align, leader }: Place): GraphicComponentOption[] {
    const text = textAt(words, [box.x, box.y], colours.text, align)
    if (!leader) return [text]
    const style = { stroke: colours.axis, lineWidth: 0.75 }
    return [text, { type: 'polyline', silent: true, z: 2, shape: { points: leader }, style }]
  }

  function draw(labels: Words[], places: (Place | undefined)[], remarks: Key[] = []): Drawing {
    const legendTop = frame.y + height + heightUnder(xAxis)
    const under = keysOf([...keys, ...remarks], canvas)
    return {
      width,
      height: legendTop + legend.height + under.height,
      option: {
        ...option,
        grid: { left, right, top: frame.y, height, outerBoundsMode: 'none' },
        legend: legend.at(legendTop),
        xAxis: { ...xAxis, ...across },
        yAxis: { ...yAxis, ...down, ...name.beside(left) },
        series: [line, ...groups].map((one) => ({ ...one, name: legend.nameOf(String(one.name)) })),
        graphic: [
          ...places.flatMap((found, index) => (found ? labelAt(labels[index], found) : [])),
          ...under.at(legendTop + legend.height),
        ],
      },
    }
  }
  return { place, draw }
}
