import { InputError } from '../errors'
import { defineTask } from '../task'
import { decodeText } from './decodeText'
import { readDelimited } from './delimited'
import { checkFileSize } from './limits'
import { readTables } from './readTables'
import type { ImportedFile, ReadSettings, Table } from './table'

const SIGNATURES = { zip: [0x50, 0x4b, 0x03, 0x04], legacyExcel: [0xd0, 0xcf, 0x11, 0xe0] }

export interface FileToRead extends ReadSettings {
  name: string
  bytes: Uint8Array
}

/** Finds every table in a workbook or a text file. The content decides which it is, not the name. */
export async function readFile({ name, bytes, ...settings }: FileToRead): Promise<ImportedFile> {
  checkFileSize(name, bytes.length)
  try {
    if (bytes.length === 0) throw new InputError('It is empty. Choose the file that holds the data.')
    const tables = isWorkbook(bytes) ? await workbookTables(bytes, settings) : textTables(bytes, settings)
    if (tables.length === 0) {
      throw new InputError(
        'No table of numbers was found in it. Save the data as .xlsx or .csv with a row of headings, a column of dates and one column for each series.',
      )
    }
    return { tables, defaultTable: chooseDefault(tables) }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name} cannot be read. ${error.message}`) : error
  }
}

export const readFileTask = defineTask('import.readFile', readFile)

const isWorkbook = (bytes: Uint8Array): boolean =>
  Object.values(SIGNATURES).some((signature) => signature.every((byte, index) => bytes[index] === byte))

async function workbookTables(bytes: Uint8Array, settings: ReadSettings): Promise<Table[]> {
  // The workbook library is slow to load, and text files do without it.
  const { readWorkbook } = await import('./workbook')
  return readWorkbook(bytes).flatMap((grid) => readTables(grid, settings))
}

function textTables(bytes: Uint8Array, settings: ReadSettings): Table[] {
  const { text, encodingIsGuessed } = decodeText(bytes)
  const tables = readTables(readDelimited(text), settings)
  for (const table of tables) {
    if (encodingIsGuessed && table.columns.some(({ name }) => /\P{ASCII}/u.test(name))) {
      table.warnings.push(
        'Names are read as Western European text. If they look wrong, save the file as CSV UTF-8.',
      )
    }
  }
  return tables
}

/** The first table of returns or prices, with dated ones ahead of the rest. */
function chooseDefault(tables: readonly Table[]): number {
  const usable = tables.filter(({ columns }) => columns.some(({ unit }) => unit !== 'level'))
  return tables.indexOf(usable.find(({ frequency }) => frequency !== 'undated') ?? usable.at(0) ?? tables[0])
}
