import { InputError } from '../errors'
import { baseNameOf, withoutExtension } from '../text'
import { asWestern } from './files/decodeText'
import { uncalculatedNotes } from './files/formulas'
import { readGrids } from './files/readGrids'
import { chooseSheets, SettingError } from './layout/placement'
import { viewOf } from './layout/sheetView'
import { cleanText, type Grid } from './model/grid'
import { checkFileSize, LimitError } from './model/limits'
import {
  ENCODING_WORDS,
  type Encoding,
  type ImportedFile,
  type ReadSettings,
  type Table,
} from './model/table'
import { readTables } from './readTables'

export interface FileToRead extends ReadSettings {
  name: string
  bytes: Uint8Array
}

/** Finds every table in a workbook, a text file or an archive. */
export async function readFile(file: FileToRead): Promise<ImportedFile> {
  return withTables(await surveyFile(file))
}

export function withTables(imported: ImportedFile): ImportedFile {
  if (imported.obstacle) throw new InputError(imported.obstacle.message)
  return imported
}

/** Like `readFile`, but a file without a table gives its cells and the reason, so the user can point to one. */
export async function surveyFile({ name, bytes, ...settings }: FileToRead): Promise<ImportedFile> {
  return surveyGrids(name, await gridsOfFile({ name, bytes, ...settings }), settings)
}

function unreadable(name: string, error: unknown): string {
  if (!(error instanceof InputError)) throw error
  return `${name} cannot be read. ${error.message}`
}

export function gridsOfFile({ name, bytes, encoding }: FileToRead): Promise<Grid[]> {
  checkFileSize(name, bytes.length)
  return readGrids(bytes, encoding).catch((error: unknown) => {
    throw new InputError(unreadable(name, error))
  })
}

export function surveyGrids(name: string, grids: readonly Grid[], settings: ReadSettings): ImportedFile {
  const viewsWith = (tables: readonly Table[]) =>
    grids.map((grid) =>
      viewOf(grid, [
        settings,
        ...tables.map(({ placement }) => placement).filter(({ sheet }) => sheet === grid.sheet),
      ]),
    )
  try {
    const found = tablesIn(grids, settings, withoutExtension(baseNameOf(name)))
    return { ...found, sheets: viewsWith(found.tables) }
  } catch (error) {
    const setting =
      error instanceof SettingError ? error.setting : error instanceof LimitError ? 'range' : undefined
    return {
      tables: [],
      defaultTable: 0,
      sheets: viewsWith([]),
      obstacle: { message: unreadable(name, error), setting },
    }
  }
}

/**
 * The `further` tables are listed after all the main ones, so that they do not shift an index stored in a
 * study.
 */
function tablesIn(
  grids: readonly Grid[],
  settings: ReadSettings,
  fileName: string,
): Pick<ImportedFile, 'tables' | 'defaultTable'> {
  const sheets = chooseSheets(grids, settings)
  const found = sheets.map((grid) => {
    const tables = readTables(grid, settings, fileName)
    const { guessedEncoding } = grid
    if (guessedEncoding)
      for (const table of [...tables.main, ...tables.further]) noteGuess(table, guessedEncoding)
    return tables
  })
  const tables = [...found.flatMap(({ main }) => main), ...found.flatMap(({ further }) => further)]
  // A sheet with only uncalculated formulas looks empty, so `chooseSheets` has left it out.
  const inView = settings.sheet === undefined ? grids : sheets
  for (const grid of inView) warnOfUncalculated(grid, tables)
  const byMonth = new Map(found.flatMap((sheet) => [...sheet.byMonth]))
  const offered = tables.map((table) => byMonth.get(table) ?? table)
  if (tables.length > 0) return { tables, defaultTable: tables.indexOf(chooseDefault(offered)) }
  const [uncalculated] = inView.flatMap(uncalculatedNotes)
  if (uncalculated) throw new InputError(uncalculated)
  throw new SettingError(
    'No table of numbers was found in it. It needs a row of headings, a column of dates and a column for each series. If it has them, say where they are (range, headerRow, dateColumn).',
    'range',
  )
}

/** If the sheet gave no table, every table gets the warning, since the user may have wanted that sheet. */
function warnOfUncalculated(grid: Grid, tables: readonly Table[]): void {
  const own = tables.filter(({ placement }) => placement.sheet === grid.sheet)
  for (const { warnings } of own.length > 0 ? own : tables) warnings.push(...uncalculatedNotes(grid))
}

function noteGuess({ columns, warnings }: Table, encoding: Encoding): void {
  const foreign = columns.filter(({ name }) => /\P{ASCII}/u.test(name))
  if (foreign.length === 0) return
  if (encoding !== 'windows-1252')
    for (const column of foreign) column.formerName = cleanText(asWestern(column.name, encoding))
  warnings.push(
    `Names are read as ${ENCODING_WORDS[encoding]} text. If they look wrong, choose their alphabet (encoding).`,
  )
}

/** The first table of returns or prices, with dated ones ahead of the rest. */
function chooseDefault(tables: readonly Table[]): Table {
  const usable = tables.filter(({ columns }) => columns.some(({ unit }) => unit !== 'level'))
  return usable.find(({ frequency }) => frequency !== 'undated') ?? usable.at(0) ?? tables[0]
}
