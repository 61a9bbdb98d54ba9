import { InputError } from '../../errors'
import type { Grid } from '../model/grid'
import { SizeLimiter, LimitError } from '../model/limits'
import type { Encoding } from '../model/table'
import type { Member } from './archive'
import { decodeText } from './decodeText'
import { mayBeUncalculated } from './formulas'
import { checkedMarkup, isMarkup } from './markup'
import { readText, withWordsRejoined } from './textGrid'
import { checkWorkbookParts, isWorkbookArchive } from './workbookParts'

const SIGNATURES = { zip: [0x50, 0x4b, 0x03, 0x04], legacyExcel: [0xd0, 0xcf, 0x11, 0xe0] }
const DATA_FILE = /\.(csv|tsv|xls[xmb]?|ods)$/i

interface Context {
  limiter: SizeLimiter
  encoding?: Encoding
  isInArchive: boolean
}

/** The sheets of a file, or the files of an archive. The content decides what a file is, not its name. */
export async function readGrids(bytes: Uint8Array, encoding?: Encoding): Promise<Grid[]> {
  const grids = await gridsOf(bytes, { limiter: new SizeLimiter(), encoding, isInArchive: false })
  return grids.map(withWordsRejoined)
}

// The archive and workbook libraries are slow to load, so they are imported only when needed.
async function gridsOf(bytes: Uint8Array, context: Context): Promise<Grid[]> {
  const { limiter } = context
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte)
  const workbook = async (
    content: Uint8Array | string,
    isOpenDocument = false,
    readsFormulas = false,
  ): Promise<Grid[]> =>
    (await import('./workbook')).readWorkbook(content, limiter, isOpenDocument, readsFormulas)

  if (bytes.length === 0) throw new InputError('It is empty. Choose the file that holds the data.')
  if (startsWith(SIGNATURES.legacyExcel)) return workbook(bytes)
  if (!startsWith(SIGNATURES.zip)) {
    const { text, guessedEncoding } = decodeText(bytes, context.encoding)
    const grids = isMarkup(text) ? await workbook(checkedMarkup(text, limiter)) : [readText(text, limiter)]
    return grids.map((grid) => ({ ...grid, guessedEncoding }))
  }
  const members = await (await import('./archive')).openArchive(bytes, limiter)
  if (!isWorkbookArchive(members)) return gridsInArchive(members, context)
  let readsFormulas = false
  await checkWorkbookParts(members, limiter, (xml) => (readsFormulas ||= mayBeUncalculated(xml)))
  const isOpenDocument = members.some(({ name }) => name === 'content.xml')
  return workbook(bytes, isOpenDocument, readsFormulas)
}

/** Skips a file that is not data, such as a PDF. A data file that cannot be read is an error. */
async function gridsInArchive(members: readonly Member[], context: Context): Promise<Grid[]> {
  if (context.isInArchive) throw new InputError('It is an archive inside an archive. Unpack the outer one.')
  const grids: Grid[] = []
  let firstFault: string | undefined
  for (const { name, unpack } of members) {
    const bytes = await unpack()
    try {
      for (const grid of await gridsOf(bytes, { ...context, isInArchive: true })) {
        const sheet = [name, grid.sheet].filter(Boolean).join(': ')
        grids.push(members.length > 1 ? { ...grid, sheet } : grid)
      }
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error
      const fault = `It holds ${name}, which cannot be read. ${error.message}`
      if (DATA_FILE.test(name)) throw new InputError(fault)
      firstFault ??= fault
    }
  }
  if (grids.length === 0) throw new InputError(firstFault ?? 'The archive is empty. Download it again.')
  return grids
}
