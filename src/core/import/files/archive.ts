import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js'
import { InputError } from '../../errors'
import type { SizeLimiter } from '../model/limits'

export interface Member {
  name: string
  /** Stops at the declared size and verifies the checksum. SheetJS does neither. */
  unpack: () => Promise<Uint8Array>
}

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.DS_Store$|~\$)/

function refuseAsDamaged(): never {
  throw new InputError(
    'It is a damaged or incomplete workbook or zip archive. Download it again, or open it in Excel and save a copy.',
  )
}

/** Lists the files in a zip archive without unpacking them. Most workbooks are zip archives too. */
export async function openArchive(bytes: Uint8Array, limiter: SizeLimiter): Promise<Member[]> {
  const options = { useWebWorkers: false, checkCrc32: true }
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), options)
    .getEntries()
    .catch(refuseAsDamaged)
  if (entries.some(({ encrypted }) => encrypted)) {
    throw new InputError(
      'It is protected by a password. Unpack it with the password, and open the file inside.',
    )
  }
  for (const { uncompressedSize } of entries) limiter.addBytes(uncompressedSize)
  return entries.flatMap((entry) =>
    entry.directory || SYSTEM_FILE.test(entry.filename)
      ? []
      : { name: entry.filename, unpack: () => entry.getData(new Uint8ArrayWriter()).catch(refuseAsDamaged) },
  )
}
