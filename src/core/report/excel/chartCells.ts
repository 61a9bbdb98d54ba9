// The sheet that holds the numbers of every chart, in tables one under another.
import type { TableBlock } from '../../document/model'
import { columnLetters } from '../../import/model/grid'
import type { ChartSeries, ExcelChart } from './chartModel'
import { Sheet, STYLES, type SheetCell } from './sheet'

export const DATE_FORMAT = 'yyyy\\-mm\\-dd'

/** Where the parts of a series are, as Excel writes it in a formula. */
export interface SeriesCells {
  name: string
  xs: string
  ys: string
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
      'Each chart is drawn from its cells here. A line in steps has two rows for each step.',
      STYLES.muted,
    )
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
    const columns = together.filter((one, at) => together.findIndex(({ ys }) => ys === one.ys) === at)
    const xName = x.title || (kind === 'dates' ? 'Date' : x.format === 'General' ? 'Year' : 'Row')
    const headings = labels ? [name, xName, y.title] : [xName, ...columns.map((one) => one.name)]
    this.sheet.add(...headings.map((value): SheetCell => ({ value, ...STYLES.head, align: 'right' })))
    const top = this.sheet.rows.length
    xs.forEach((value, row) =>
      this.sheet.add(
        ...(labels ? [{ value: labels[row].name, align: 'right' as const }] : []),
        { value, format: kind === 'dates' ? DATE_FORMAT : undefined },
        ...columns.map(({ ys }) => ({ value: ys[row] })),
      ),
    )
    const sheet = `'${this.sheet.name.replaceAll("'", "''")}'!`
    const address = (column: number, row: number): string => `$${columnLetters(column)}$${row}`
    const under = (column: number): string =>
      `${sheet}${address(column, top + 1)}:${address(column, top + xs.length)}`
    const xColumn = labels ? 1 : 0
    return together.map((series) => {
      const column = xColumn + 1 + columns.findIndex(({ ys }) => ys === series.ys)
      return { name: sheet + address(labels ? 0 : column, top), xs: under(xColumn), ys: under(column) }
    })
  }
}
