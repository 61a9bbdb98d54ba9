// A row of charts takes one tall row of the sheet, so that no page break can cut a chart or part it from its caption.
import type { Chart } from '../../document/model'
import { range, sum } from '../../numeric'
import { arrowsOf, plotsOf } from '../chartData'
import { chartSvg } from '../chartSvg'
import { chartRows } from '../paged/layout'
import type { Rasterise } from '../raster'
import type { ChartCells } from './chartCells'
import { chartXml } from './chartXml'
import { excelChartsOf } from './excelCharts'
import { POINTS_PER_PIXEL, STYLES, TALLEST_ROW, type Sheet, type SheetCell } from './sheet'

/** In pixels. */
const PICTURE = { height: 260, tallest: 900 }

interface Tools {
  chartCells: ChartCells
  rasterise: Rasterise
}

interface Place {
  row: number
  column: number
  span: number
}

export function addCharts(sheet: Sheet, all: readonly Chart[], owner: string, tools: Tools): void {
  const middle = range(sheet.columnCount).findIndex(
    (column) => 2 * sheet.pixelsOf(column) <= sheet.pixelsOf(0),
  )
  for (const charts of chartRows(all)) {
    sheet.addSpace(8)
    const spans = charts.length === 1 ? [sheet.columnCount] : [middle, sheet.columnCount - middle]
    // A chart of Excel's own holds its title, which then goes with it into a slide.
    const titles: SheetCell[] = []
    charts.forEach((chart, at) => {
      if (plotsOf(chart).length === 0)
        titles[at * middle] = { value: chart.title, ...STYLES.label, wraps: true, span: spans[at] }
    })
    if (titles.length > 0) sheet.add(...titles)
    const captions: SheetCell[] = []
    const heights = charts.map((chart, at) => {
      const place = { row: sheet.rows.length, column: at * middle, span: spans[at] }
      const style = { ...STYLES.small, align: 'left', isIndented: true, vertical: 'bottom' } as const
      captions[place.column] = { value: chart.caption, ...style, wraps: true, span: place.span }
      return addOwnCharts(sheet, chart, place, owner, tools) || addPicture(sheet, chart, place, owner, tools)
    })
    let points = Math.max(...heights) * POINTS_PER_PIXEL + sheet.heightFor(captions)
    // Only a picture can be taller than a row may be.
    for (; points > TALLEST_ROW; points -= TALLEST_ROW / 2) sheet.addSpace(TALLEST_ROW / 2)
    sheet.addSpace(points, ...captions)
  }
}

/** Returns the height in pixels, which is 0 if Excel has no chart that fits. */
function addOwnCharts(
  sheet: Sheet,
  chart: Chart,
  place: Place,
  owner: string,
  { chartCells }: Tools,
): number {
  const panels = excelChartsOf(chart, sheet.pixelsOf(place.column, place.span))
  const heights = panels.map(({ size }) => size.height)
  panels.forEach((panel, at) =>
    sheet.figures.push({
      ...place,
      name: panel.title,
      description: chart.caption,
      chart: chartXml(panel, chartCells.add(owner, panel)),
      top: sum(heights.slice(0, at)),
      height: heights[at],
    }),
  )
  return sum(heights)
}

/** Returns the height in pixels. */
function addPicture(sheet: Sheet, chart: Chart, place: Place, owner: string, tools: Tools): number {
  const size = { width: sheet.pixelsOf(place.column, place.span) - 4, height: chart.height ?? PICTURE.height }
  const scale = Math.min(1, PICTURE.tallest / size.height)
  const bytes = tools.rasterise(chartSvg(chart.option, { ...size, width: Math.round(size.width / scale) }))
  sheet.figures.push({
    ...place,
    name: chart.title,
    description: chart.caption,
    picture: { type: 'png', bytes },
    left: 0,
    top: 0,
    width: size.width,
    height: scale * size.height,
  })
  const arrows = arrowsOf(chart)
  if (arrows) tools.chartCells.addTable(owner, arrows)
  return scale * size.height
}
