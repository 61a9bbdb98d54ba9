import type { XAXisComponentOption, YAXisComponentOption } from 'echarts'
import { MARGIN } from './drawing'
import { roundScale, tickLabels, type Scale } from './scale'
import { FONT_SIZE, lineHeightOf, textWidth, wrapped } from './text'

/** The room under a plot for the labels of its ticks, and for the name of the axis. */
const UNDER_PLOT = { ticks: 24, name: 19 }
/** The least distance between the ticks of a vertical axis. */
export const TICK_HEIGHT = 17
export const MOST_STEPS = 8

const LABEL_GAP = { fromAxis: 8, between: 14 }
/** Clears the label of the highest tick. */
const NAME_GAP = 10

const widestOf = (labels: readonly string[]): number =>
  Math.max(...labels.map((label) => textWidth(label, FONT_SIZE.normal)))

/** The left edge of a plot that has these labels beside it. */
export const leftFor = (labels: readonly string[]): number =>
  Math.ceil(MARGIN + widestOf(labels) + LABEL_GAP.fromAxis)

/** The last label is centred on the plot's right edge, so half of it needs room beyond. */
export function horizontalScale(
  values: readonly number[],
  room: number,
  mostSteps = MOST_STEPS,
): { scale: Scale; right: number } {
  const scale = roundScale(values, mostSteps)
  const labels = tickLabels(scale)
  const right = MARGIN + widestOf(labels) / 2
  const isCrowded = (labels.length - 1) * (widestOf(labels) + LABEL_GAP.between) > room - right
  return isCrowded && mostSteps > 2 ? horizontalScale(values, room, mostSteps - 1) : { scale, right }
}

/** A vertical axis has its name above the plot, from the chart's left edge. `lift` leaves room under the name. */
export function nameAbove({ name = '' }: YAXisComponentOption, width: number, lift = 0) {
  const words = wrapped(name, FONT_SIZE.normal, width - 2 * MARGIN)
  return {
    height: 2 + words.height + NAME_GAP + lift,
    beside: (left: number) => ({
      name: words.text,
      nameGap: NAME_GAP + lift,
      nameMoveOverlap: false,
      nameTextStyle: {
        align: 'left' as const,
        lineHeight: lineHeightOf(FONT_SIZE.normal),
        padding: [0, 0, 0, MARGIN - left],
      },
    }),
  }
}

export const heightUnder = ({ name }: XAXisComponentOption): number =>
  UNDER_PLOT.ticks + (name ? UNDER_PLOT.name : 0)
