// The sheet that holds the numbers of every chart, in tables one under another.
import type { TableBlock } from '../../document/model'
import { columnLetters } from '../../import/model/grid'
import { extent } from '../../numeric'
import type { Ranking } from '../chartData'
import type { ChartSeries, ExcelChart } from './chartModel'
import { NOT_PRINTED, Sheet, STYLES, type SheetCell } from './sheet'
import { referenceTo } from './sheetNames'

export const DATE_FORMAT = 'yyyy\\-mm\\-dd'
const MOST_DECIMALS = 10

/** Where the parts of a series are, as Excel writes it in a formula. */
export interface SeriesCells {
  name: string
  xs: string
  ys: string
}

export type BarCells = Record<'name' | 'names' | 'values' | 'below' | 'above', string>

interface Column {
  heading: string
  values: readonly SheetCell['value'][]
  format?: string
}

const sharesXs = (one: ChartSeries, other: ChartSeries): boolean =>
  !one.labels &&
  !other.labels &&
  one.xs.length === other.xs.length &&
  one.xs.every((x, at) => x === other.xs[at])

export class ChartCells {
  readonly sheet: Sheet
  isEmpty = true

  constructor(name: string) {
    this.sheet = new Sheet(name, [24, 20, 20, 20, 20, 20])
    this.sheet.addText('The numbers behind the charts', STYLES.title)
    this.sheet.addText(
      `Each chart is drawn from its cells here. A line in steps has two rows for each step. ${NOT_PRINTED}`,
      STYLES.muted,
    )
    this.sheet.isPrinted = false
  }

  /** Series with the same x share a table. Returns the cells of each series, in their order. */
  add(owner: string, chart: ExcelChart): SeriesCells[] {
    this.addHeading(owner, [chart.title, chart.y.title].filter(Boolean).join(': '))
    const cells = new Map<ChartSeries, SeriesCells>()
    for (const series of chart.series) {
      if (cells.has(series)) continue
      if (cells.size > 0) this.sheet.add()
      const together = chart.series.filter((other) => other === series || sharesXs(series, other))
      this.addColumns(chart, together).forEach((placed, at) => cells.set(together[at], placed))
    }
    return chart.series.flatMap((series) => cells.get(series) ?? [])
  }

  /** Excel takes an error bar as two distances from the value. */
  addRanking(owner: string, title: string, { axis, items }: Ranking): BarCells {
    this.addHeading(owner, title)
    const [names, values, below, above] = this.addTableOf([
      { heading: 'Series', values: items.map(({ name }) => name) },
      { heading: axis.name, values: items.map(({ value }) => value) },
      { heading: 'The interval reaches this far below', values: items.map(({ value, low }) => value - low) },
      { heading: 'And this far above', values: items.map(({ value, high }) => high - value) },
    ])
    return {
      name: values.heading,
      names: names.values,
      values: values.values,
      below: below.values,
      above: above.values,
    }
  }

  /** For a chart that stays a picture. */
  addTable(owner: string, table: TableBlock): void {
    this.addHeading(owner, table.title)
    this.sheet.addRows(table)
  }

  private addHeading(owner: string, title: string): void {
    this.isEmpty = false
    this.sheet.add()
    this.sheet.addText(title, STYLES.heading)
    this.sheet.addText(owner, STYLES.muted)
  }

  private addColumns({ kind, x, y }: ExcelChart, together: ChartSeries[]): SeriesCells[] {
    const [{ name, xs, labels }] = together
    // A line and the area under it are drawn from one column.
    const drawn = together.filter((one, at) => together.findIndex(({ ys }) => ys === one.ys) === at)
    const xName = x.title || (kind === 'dates' ? 'Date' : x.format === 'General' ? 'Year' : 'Row')
    const placed = this.addTableOf([
      ...(labels ? [{ heading: name, values: labels.map((label) => label.name) }] : []),
      { heading: xName, values: xs, format: kind === 'dates' ? DATE_FORMAT : undefined },
      ...drawn.map((one) => ({ heading: labels ? y.title : one.name, values: one.ys })),
    ])
    const xColumn = labels ? 1 : 0
    return together.map((series) => {
      const own = placed[xColumn + 1 + drawn.findIndex(({ ys }) => ys === series.ys)]
      return { name: (labels ? placed[0] : own).heading, xs: placed[xColumn].values, ys: own.values }
    })
  }

  /** Returns where the heading and the values of each column are. */
  private addTableOf(columns: readonly Column[]): { heading: string; values: string }[] {
    this.sheet.add(
      ...columns.map(({ heading }): SheetCell => ({ value: heading, ...STYLES.head, align: 'right' })),
    )
    const top = this.sheet.rows.length
    const formats = columns.map(({ values, format }) => format ?? formatOf(values))
    columns[0].values.forEach((_, row) =>
      this.sheet.add(
        ...columns.map(({ values }, at): SheetCell => ({
          value: values[row],
          format: formats[at],
          align: 'right',
        })),
      ),
    )
    return columns.map((_, column) => {
      const address = (row: number): string => `$${columnLetters(column)}$${row}`
      const start = referenceTo(this.sheet.name)
      return {
        heading: start + address(top),
        values: `${start}${address(top + 1)}:${address(this.sheet.rows.length)}`,
      }
    })
  }
}

/** Shows five digits of a column's largest number. The cells keep them all. */
function formatOf(values: Column['values']): string | undefined {
  const numbers = values.filter((value) => typeof value === 'number')
  if (numbers.every(Number.isInteger)) return undefined
  const [, largest] = extent(numbers.map(Math.abs))
  const decimals = Math.max(1, 4 - Math.floor(Math.log10(largest)))
  return decimals > MOST_DECIMALS ? '0.0000E+00' : `0.${'0'.repeat(decimals)}`
}
