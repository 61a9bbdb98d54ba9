import { dateAt, type XY } from '../document/charts'
import { cell, type Chart, type TableBlock, type TableCell } from '../document/model'

/** The fields of an ECharts series that this app's chart builders set. */
type Plotted =
  | { type: 'line'; name?: string; data: XY[]; yAxisIndex?: number }
  | {
      type: 'graph'
      name?: string
      data: { name: string; value: XY }[]
      links?: { source: number; target: number }[]
    }

interface Axis {
  type: string
  name?: string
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
  const [xAxes, yAxes] = [option.xAxis, option.yAxis].map((axes) => [axes].flat() as Axis[])
  const isDated = xAxes[0].type === 'time'
  const [xName, yName] = [xAxes[0].name ?? (isDated ? 'Date' : 'Row'), yAxes[0].name ?? '']
  const position = (x: number): TableCell => (isDated ? dateAt(x) : cell(x, 'statistic'))
  const labelOf = ({ name, yAxisIndex }: { name: string; yAxisIndex?: number }): string =>
    yAxisIndex ? `${name}: ${yAxes[yAxisIndex].name}` : name
  // A series without a name only stretches an axis or fills a band.
  const named = all.flatMap(({ name, ...series }) => (name === undefined ? [] : { ...series, name }))
  const lines = named.filter((series) => series.type === 'line')
  const xs = lines[0].data.map(([x]) => x)
  const sharesXs = ({ data }: { data: XY[] }): boolean =>
    data.length === xs.length && data.every(([x], at) => x === xs[at])
  if (lines.length === named.length && lines.every(sharesXs)) {
    const rows = xs.map((x, at) => [position(x), ...numbers(lines.map(({ data }) => data[at][1]))])
    return table([xName, ...lines.map(labelOf)], rows)
  }
  const rows = named.flatMap((series) =>
    series.type === 'line'
      ? series.data.map(([x, y]) => [labelOf(series), position(x), ...numbers([y])])
      : series.data.map(({ name, value }) => [name, ...numbers(value)]),
  )
  return table(['Point', xName, yName], rows)
}
