import type { EChartsOption } from 'echarts'
import type { ChartColours } from '../chartTheme'
import type { Size } from './geometry'

/** Where a chart is to be drawn. */
export interface Canvas extends Size {
  colours: ChartColours
  /** The node of a diagram under the mouse, whose arrows stand out. */
  pointedAt?: number
}

/** Options for exactly this size, which exceeds the canvas's where the chart would not be readable on that. */
export interface Drawing extends Size {
  option: EChartsOption
}

/** The space that is kept clear at a chart's left and right edges. */
export const MARGIN = 6
