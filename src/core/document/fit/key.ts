import type { GraphicComponentOption } from 'echarts'
import { sum } from '../../numeric'
import { MARGIN, type Canvas } from './drawing'
import { FONT_SIZE, textAt, textWidth, wrapped } from './text'

const GAP = { above: 8, columns: 14, afterNumber: 5, rows: 1 }

/** Names under a chart: those that numbers stand for, or those that the picture leaves out. */
export interface Key {
  heading?: string
  entries: { number?: number; name: string }[]
}

export interface Keys {
  height: number
  at: (top: number) => GraphicComponentOption[]
}

/** One key under another, each in as many columns as fit. */
export function keysOf(keys: readonly Key[], canvas: Canvas): Keys {
  const each = keys.map((key) => columnsOf(key, canvas))
  const heights = each.map(({ height }) => height)
  return {
    height: sum(heights),
    at: (top) => each.flatMap(({ at }, index) => at(top + sum(heights.slice(0, index)))),
  }
}

function columnsOf({ heading, entries }: Key, { width, colours }: Canvas): Keys {
  const room = width - 2 * MARGIN
  const indent = Math.max(
    0,
    ...entries.map(({ number }) => (number ? textWidth(`${number}`, FONT_SIZE.small) + GAP.afterNumber : 0)),
  )
  const names = entries.map(({ name }) => wrapped(name, FONT_SIZE.small, room - indent))
  const columnWidth = indent + Math.max(0, ...names.map((name) => name.width)) + GAP.columns
  const rows = Math.ceil(names.length / Math.max(1, Math.floor((room + GAP.columns) / columnWidth)))
  const title = heading === undefined ? undefined : wrapped(heading, FONT_SIZE.small, room)
  const start = GAP.above + (title ? title.height + 2 * GAP.rows : 0)
  const places = names.map((name, index) => {
    const above = names.slice(index - (index % rows), index)
    const y = start + sum(above.map(({ height }) => height + GAP.rows))
    return { x: MARGIN + Math.floor(index / rows) * columnWidth + indent, y, bottom: y + name.height }
  })
  return {
    height: Math.max(start, ...places.map(({ bottom }) => bottom + GAP.rows)),
    at: (top) => [
      ...(title ? [textAt(title, [MARGIN, top + GAP.above], colours.text)] : []),
      ...places.flatMap(({ x, y }, index) => {
        const name = textAt(names[index], [x, top + y], colours.text)
        if (entries[index].number === undefined) return name
        const number = wrapped(`${entries[index].number}`, FONT_SIZE.small)
        return [textAt(number, [x - GAP.afterNumber - number.width, top + y], colours.text, 'right'), name]
      }),
    ],
  }
}
