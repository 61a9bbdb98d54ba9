import { messageFor } from '../analyses/optionNames'
import { analysisSchema, type AnalysisOptions } from '../analyses/registry'
import { rollingShape } from '../analyses/rolling/options'
import type { Study } from '../analyses/study'
import { InputError } from '../errors'
import { cellAddress, type Grid } from '../import/model/grid'
import { gridsOfFile, type FileToRead } from '../import/readFile'
import { namesToKeep } from '../options/naming'
import { testShape } from '../resampling/options'
import { defineTask } from '../task'
import { quote } from '../text'
import { ANALYSIS_COLUMNS, BACKTEST, type AnalysisColumn, type RowContext } from './analysisColumns'
import { asBacktestRow, hasBacktestCell } from './backtestRows'
import { folded, textIn } from './cells'
import { DATA_SETTINGS_SHEET, dataSheetsOf } from './dataSheets'
import { isMixesSheet, mixesIn } from './mixSheet'
import type { Origin } from './origin'
import { SeriesReader } from './seriesText'
import {
  atCell,
  headingRowOf,
  parseRow,
  setKey,
  settingRows,
  type Field,
  type SettingRow,
  type Settings,
} from './settingRows'

export const ANALYSES_SHEET = 'Analyses'

export interface StudyBook {
  study: Study
  origins: Origin[]
}

type Row = SettingRow<AnalysisColumn>

export const isAnalysesSheet = (name = ''): boolean => folded(name) === folded(ANALYSES_SHEET)

/** Returns null if the workbook has no sheet that lists analyses. */
export async function readStudyBook(file: FileToRead): Promise<StudyBook | null> {
  const grids = await gridsOfFile(file)
  const listing = grids.find(({ sheet }) => isAnalysesSheet(sheet))
  if (!listing || headingRowOf(listing, ANALYSIS_COLUMNS) < 0) return null
  try {
    return bookOf(file.name, listing, grids)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const names = namesToKeep(grids.map(({ sheet }) => sheet))
    throw new InputError(`${file.name}: ${messageFor('workbook', {}, error.message, names)}`)
  }
}

export const readStudyBookTask = defineTask('studyBook.read', readStudyBook)

function bookOf(file: string, listing: Grid, grids: readonly Grid[]): StudyBook {
  const rows = settingRows(listing, ANALYSIS_COLUMNS).map((row) =>
    isBacktest(row) ? asBacktestRow(row) : row,
  )
  if (rows.length === 0) {
    const first = cellAddress(listing, headingRowOf(listing, ANALYSIS_COLUMNS) + 1, 0)
    throw new InputError(`Cell ${first} is empty. Write a row for each analysis under the headings.`)
  }
  const settings = grids.find(({ sheet = '' }) => folded(sheet) === folded(DATA_SETTINGS_SHEET))
  const sheets = dataSheetsOf(
    file,
    grids.filter((grid) => grid !== listing && grid !== settings && !isMixesSheet(grid)),
    settings,
  )
  const built = rows.flatMap((row) => (kindOf(row) === 'portfolio' && textOf(row, 'name')) || [])
  const { mixes, series } = mixesIn(grids, sheets, built)
  const analyses = rows.map((row) => analysisIn(row, series))
  return {
    study: {
      version: 1,
      data: sheets.filter((sheet) => series.used.has(sheet)).map(({ entry }) => entry),
      ...(mixes.length > 0 && { mixes }),
      analyses,
    },
    origins: rows.map(({ fields }) =>
      Object.fromEntries(fields.map(({ column, address }) => [column.key, address])),
    ),
  }
}

function textOf({ fields }: Row, key: string): string | undefined {
  const field = fields.find(({ column }) => column.key === key)
  return field && textIn(field.cell)
}

function questionOf(row: Row): unknown {
  const [question] = ANALYSIS_COLUMNS
  const [text, address = ''] = [textOf(row, question.key), row.addressOf(question)]
  if (text === undefined)
    throw new InputError(
      `Cell ${address} is empty, but every row needs a ${quote(question.heading)}. Fill it in.`,
    )
  return atCell(address, () => question.read(text, { series: new SeriesReader([], []) }))
}

const kindOf = (row: Row): unknown => (questionOf(row) === BACKTEST ? 'portfolio' : questionOf(row))

const isBacktest = (row: Row): boolean =>
  questionOf(row) === BACKTEST || (questionOf(row) === 'portfolio' && hasBacktestCell(row))

const TEST_KEYS = Object.keys({ ...testShape, ...rollingShape })

/** A user may fill a test's settings down a whole column, so rows that run no test are not refused for them. */
const isSkipped = (key: string, kind: unknown): boolean =>
  (kind === 'describe' || kind === 'portfolio') && TEST_KEYS.includes(key.split('.')[0])

const isAdded = ({ column }: Field<AnalysisColumn>): boolean => column.key === 'added'

function analysisIn(row: Row, series: SeriesReader): AnalysisOptions {
  const kind = kindOf(row)
  const settings: Settings = isBacktest(row) ? { backtest: {} } : {}
  const riskFree = textOf(row, 'riskFree')
  // The added assets are read last, since a sheet's name there leaves out the held ones.
  const fields = [...row.fields].sort((one, other) => Number(isAdded(one)) - Number(isAdded(other)))
  for (const { column, cell, address } of fields) {
    if (isSkipped(column.key, kind)) continue
    const assets = settings.assets as RowContext['assets']
    const value = atCell(address, () => column.read(cell, { series, riskFree, assets }))
    place(settings, column.key, value, kind)
  }
  return parseRow(analysisSchema, { ...settings, kind }, row, ANALYSIS_COLUMNS)
}

/** Most columns simply set their own key. The exceptions here depend on the question, or set part of another key. */
function place(settings: Settings, key: string, value: unknown, kind: unknown): void {
  if (key === 'name' && kind !== 'portfolio') settings.title ??= value
  else if (key === 'target' && kind === 'dominance') setKey(settings, 'distress.target', value)
  else if (key === 'constraints') {
    const { assets, constraints } = value as ReturnType<SeriesReader['limits']>
    settings.constraints = constraints
    if (assets) setKey(settings, 'bounds.assets', assets)
  } else {
    if (key.startsWith('range.')) settings.range ??= [null, null]
    setKey(settings, key, value)
  }
}
