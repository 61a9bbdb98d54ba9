// ECharts keeps names, and each line that it measures, as keys of plain objects. A line such as `__proto__` or
// `constructor` would make it write to Object.prototype, so an invisible mark sets it apart.
import type { EChartsOption } from 'echarts'
import { rewritten } from '../../plainData'

const WORD_JOINER = '\u2060'
const NAMES = Object.getOwnPropertyNames(Object.prototype).join('|')
const AS_LINE = new RegExp(`^(${NAMES})$`, 'gm')
const MARKED = new RegExp(`(${NAMES})${WORD_JOINER}`, 'g')

export const withObjectNamesMarked = (option: EChartsOption): EChartsOption =>
  rewritten(option, { text: (text) => text.replace(AS_LINE, `$1${WORD_JOINER}`) })

export const withoutMarks = (svg: string): string => svg.replace(MARKED, '$1')
