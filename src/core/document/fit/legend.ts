import type { EChartsOption, LegendComponentOption } from 'echarts'
import { sum } from '../../numeric'
import { MARGIN } from './drawing'
import { FONT_SIZE, lineHeightOf, wrapped } from './text'

/** ECharts puts 5 pixels between the sample of a line and its name. */
const SAMPLE = { width: 22, height: 10, gap: 5 }
const GAP = { across: 12, down: 3 }

type Entry = Exclude<NonNullable<LegendComponentOption['data']>[number], string>

export interface Legend {
  height: number
  /** A series must have this name to be matched with its entry, since a long name gets line breaks. */
  nameOf: (name: string) => string
  at: (top: number) => LegendComponentOption[]
}

/**
 * Each entry is a legend of its own, in centred rows. ECharts would neither tell how many rows it needs, nor allow for
 * a reader's wider font.
 */
export function legendOf(option: EChartsOption, width: number): Legend {
  const { show = true, data = [], ...style } = option.legend as LegendComponentOption
  const room = width - 2 * MARGIN
  const wordsOf = (name: string) => wrapped(name, FONT_SIZE.normal, room - SAMPLE.width - SAMPLE.gap)
  const entries = (show ? data : []).map((given) => {
    const entry: Entry = typeof given === 'string' ? { name: given } : given
    const words = wordsOf(entry.name ?? '')
    const size = {
      width: SAMPLE.width + SAMPLE.gap + words.width + GAP.across,
      height: words.height + GAP.down,
    }
    return { entry: { ...entry, name: words.text }, ...size }
  })
  const widthOf = (row: typeof entries): number => sum(row.map((one) => one.width)) - GAP.across
  const rows: (typeof entries)[] = []
  for (const entry of entries) {
    const last = rows.at(-1)
    if (last && widthOf([...last, entry]) <= room) last.push(entry)
    else rows.push([entry])
  }
  const heights = rows.map((row) => Math.max(...row.map(({ height }) => height)))
  const left = (width - Math.max(...rows.map(widthOf))) / 2
  return {
    height: sum(heights),
    nameOf: (name) => wordsOf(name).text,
    at: (top) =>
      rows.flatMap((row, down) =>
        row.map(({ entry }, across) => ({
          ...style,
          data: [entry],
          left: left + sum(row.slice(0, across).map((one) => one.width)),
          top: top + sum(heights.slice(0, down)),
          padding: 0,
          itemWidth: SAMPLE.width,
          itemHeight: SAMPLE.height,
          textStyle: { lineHeight: lineHeightOf(FONT_SIZE.normal) },
        })),
      ),
  }
}
