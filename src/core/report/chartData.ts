import { dateAt, type XY } from './document/charts'
import { cell, type Chart, type TableBlock, type TableCell } from './document/model'

/** As much of a series as the document's own chart builders fill in. */
type Plotted =
  | { type: 'line'; name?: string; data: XY[] }
  | {
      type: 'graph'
      name?: string
      data: { name: string; value: XY }[]
      links?: { source: number; target: number }[]
    }

const numbers = (values: readonly number[]): TableCell[] => values.map((value) => cell(value, 'statistic'))

/** What a chart plots, read back from its options so that the two cannot differ. */
export function dataOfChart({ title, option }: Chart): TableBlock {
  const all = [option.series].flat() as Plotted[]
  const table = (columns: string[], rows: TableCell[][]): TableBlock => ({
    type: 'table',
    title,
    columns,
    rows,
  })
  const [first] = all
  if (first.type === 'graph' && first.links) {
    const rows = first.links.map(({ source, target }) => [first.data[source].name, first.data[target].name])
    return table(['Arrow from', 'To'], rows)
  }
  const [xName, yName] = [option.xAxis, option.yAxis].map((axis) => (axis as { name: string }).name)
  // A series without a name only stretches an axis.
  const named = all.flatMap(({ name, ...series }) => (name === undefined ? [] : { ...series, name }))
  const lines = named.filter((series) => series.type === 'line')
  const xs = lines[0].data.map(([x]) => x)
  const sharesXs = ({ data }: { data: XY[] }): boolean =>
    data.length === xs.length && data.every(([x], at) => x === xs[at])
  if (lines.length === named.length && lines.every(sharesXs)) {
    const isDated = (option.xAxis as { type: string }).type === 'time'
    const rows = xs.map((x, at) => [
      ...(isDated ? [dateAt(x)] : numbers([x])),
      ...numbers(lines.map(({ data }) => data[at][1])),
    ])
    return table([xName, ...lines.map(({ name }) => name)], rows)
  }
  const rows = named.flatMap((series) =>
    series.type === 'line'
      ? series.data.map((point) => [series.name, ...numbers(point)])
      : series.data.map(({ name, value }) => [name, ...numbers(value)]),
  )
  return table(['Point', xName, yName], rows)
}
