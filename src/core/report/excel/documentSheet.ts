import { USER_NOTE_LEAD } from '../../document/labels'
import { tablesOfMatrix, toneOfCell } from '../../document/matrix'
import type { Block, Chart, Document, MatrixBlock, VerdictBlock } from '../../document/model'
import { CALLOUTS, MATRIX_FILLS } from '../../document/palette'
import { range } from '../../numeric'
import { dataOfChart } from '../chartData'
import { chartSvg } from '../chartSvg'
import { chartRows } from '../paged/layout'
import type { Rasterise } from '../raster'
import { cellsOfTable, ROW_POINTS, Sheet, STYLES, type SheetCell } from './sheet'

/** The first three columns are as wide as the other five, so that two charts fit side by side. */
export const REPORT_COLUMNS = [39, 13, 13, 13, 13, 13, 13, 13]
const HALVES = [3, 5]
const CHART = { width: 440, height: 280, wide: 900 }
const ROW_PIXELS = ROW_POINTS / 0.75

export function documentSheet(
  name: string,
  { title, subtitle, blocks }: Document,
  rasterise: Rasterise,
  widths = REPORT_COLUMNS,
): Sheet {
  const sheet = new Sheet(name, widths)
  sheet.addText(title, STYLES.title)
  sheet.addText(subtitle, STYLES.muted)
  for (const block of blocks) addBlock(sheet, block, rasterise)
  addChartData(
    sheet,
    blocks.flatMap((block) => (block.type === 'charts' ? block.charts : [])),
  )
  return sheet
}

function addBlock(sheet: Sheet, block: Block, rasterise: Rasterise): void {
  switch (block.type) {
    case 'verdict':
      return addVerdict(sheet, block)
    case 'userNote':
      sheet.addText(USER_NOTE_LEAD, STYLES.label)
      return sheet.addText(block.text)
    case 'notes':
      return addNotes(sheet, block.notes)
    case 'heading':
      sheet.add()
      return sheet.addText(block.text, STYLES.heading)
    case 'paragraph':
      return sheet.addText(block.text)
    case 'charts':
      return chartRows(block.charts).forEach((charts) => addCharts(sheet, charts, rasterise))
    case 'table':
      return sheet.addTable(block)
    case 'matrix':
      return addMatrix(sheet, block)
    case 'offer':
  }
}

export function addVerdict(sheet: Sheet, { tone, sentence, detail }: VerdictBlock): void {
  sheet.addText(sentence, { ...STYLES.label, fill: CALLOUTS[tone].wash })
  sheet.addText(detail, { fill: CALLOUTS[tone].wash })
}

export function addNotes(sheet: Sheet, notes: readonly string[]): void {
  for (const note of notes) sheet.addText(note, { fill: CALLOUTS.caution.wash })
}

function addCharts(sheet: Sheet, charts: readonly Chart[], rasterise: Rasterise): void {
  const spans = charts[0].height ? [REPORT_COLUMNS.length] : HALVES
  const addWords = (wordsOf: (chart: Chart) => SheetCell): void =>
    sheet.add(
      ...charts.flatMap((chart, at) =>
        range(spans[at]).map((column) =>
          column === 0 ? { ...wordsOf(chart), wraps: true, span: spans[at] } : undefined,
        ),
      ),
    )
  const size = {
    width: charts[0].height ? CHART.wide : CHART.width,
    height: charts[0].height ?? CHART.height,
  }
  sheet.add()
  addWords(({ title }) => ({ value: title, ...STYLES.label }))
  charts.forEach(({ title, option }, at) => {
    const png = rasterise(chartSvg(option, size))
    sheet.pictures.push({ png, description: title, row: sheet.rows.length, column: at * HALVES[0], ...size })
  })
  for (let row = 0; row < size.height / ROW_PIXELS; row++) sheet.add()
  addWords(({ caption }) => ({ value: caption, ...STYLES.muted }))
}

function addMatrix(sheet: Sheet, matrix: MatrixBlock): void {
  for (const table of tablesOfMatrix(matrix)) {
    sheet.add()
    sheet.addText(table.title, STYLES.label)
    cellsOfTable(table).forEach(([label, ...cells], row) => {
      const fillOf = (column: number) =>
        row > 0 && { fill: MATRIX_FILLS[toneOfCell(matrix, row - 1, column)] }
      sheet.add(
        label,
        ...cells.map((cell, column) => ({ ...cell, align: 'center' as const, ...fillOf(column) })),
      )
    })
    sheet.addText(table.note ?? '', STYLES.muted)
  }
}

/** These tables are long, so they go at the end of the sheet. */
function addChartData(sheet: Sheet, charts: readonly Chart[]): void {
  if (charts.length === 0) return
  sheet.add()
  sheet.addText('The data behind the charts', STYLES.heading)
  for (const chart of charts) sheet.addTable(dataOfChart(chart))
}
