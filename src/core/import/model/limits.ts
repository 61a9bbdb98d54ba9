import { InputError } from '../../errors'

const MAX_FILE_BYTES = 100 * 2 ** 20
const MAX_UNPACKED_BYTES = 500 * 2 ** 20
export const MAX_PROJECT_BYTES = MAX_UNPACKED_BYTES
export const MAX_CELLS = 20_000_000

export const SMALLER_FILE = 'Save just the series that you need in a smaller file.'

/** A size limit was exceeded. Unlike other input errors, this stops the reading of a whole archive. */
export class LimitError extends InputError {}

export const PROJECT_EXTENSION = '.dominance'

/** The extensions of the project and data files that the app opens. */
export const OPENED_EXTENSIONS = [
  PROJECT_EXTENSION,
  '.xlsx',
  '.xlsm',
  '.xlsb',
  '.xls',
  '.ods',
  '.csv',
  '.tsv',
  '.txt',
  '.dat',
  '.prn',
  '.zip',
]

export const isProjectName = (name: string): boolean => name.toLowerCase().endsWith(PROJECT_EXTENSION)

export function checkFileSize(name: string, bytes: number): void {
  const most = isProjectName(name) ? MAX_PROJECT_BYTES : MAX_FILE_BYTES
  if (bytes > most) throw new LimitError(`${name} is larger than ${most / 2 ** 20} MB. ${SMALLER_FILE}`)
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_CELLS) throw new LimitError(`It has more than 20 million cells. ${SMALLER_FILE}`)
}

/** Counts the bytes and cells of all the parts of one file, and throws once a total exceeds its limit. */
export class SizeLimiter {
  private bytes = 0
  private cells = 0

  addBytes(count: number): void {
    this.bytes += count
    if (this.bytes > MAX_UNPACKED_BYTES)
      throw new LimitError(`It unpacks to more than 500 MB. ${SMALLER_FILE}`)
  }

  addCells(count: number): void {
    this.cells += count
    checkCellCount(this.cells)
  }

  /** Checks that `count` more cells would fit, without adding them yet. */
  checkRoomForCells(count: number): void {
    checkCellCount(this.cells + count)
  }
}
