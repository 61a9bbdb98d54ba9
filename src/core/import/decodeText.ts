import iconv from 'iconv-lite'
import { InputError } from '../errors'
import type { Encoding } from './table'

export interface DecodedText {
  text: string
  /** The file names no encoding and is not UTF-8, so its accented letters are a guess. */
  encodingIsGuessed: boolean
}

/** A code page is used only for a file that is not Unicode. */
export function decodeText(bytes: Uint8Array, codePage?: Encoding): DecodedText {
  const decoded = decode(withoutEndMark(bytes), codePage)
  if (decoded.text.includes('\0')) {
    throw new InputError('It is neither text nor an Excel workbook. Save the data as .xlsx or .csv.')
  }
  return { ...decoded, text: decoded.text.replace(/\r\r?\n|\r/g, '\n') }
}

/** Old Windows programs end a file with Ctrl-Z. */
const withoutEndMark = (bytes: Uint8Array): Uint8Array =>
  bytes.at(-1) === 0x1a && bytes.at(-2) === 0x0a ? bytes.subarray(0, -1) : bytes

function decode(bytes: Uint8Array, codePage?: Encoding): DecodedText {
  try {
    const text = new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes)
    return { text, encodingIsGuessed: false }
  } catch {
    // Node's own decoder reads Windows-1252 as Latin-1 in some versions, which loses € and the dashes.
    return { text: iconv.decode(bytes, codePage ?? 'windows-1252'), encodingIsGuessed: !codePage }
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero byte beside every digit. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400)
  const halfZero = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4
  if ((head[0] === 0xff && head[1] === 0xfe) || halfZero(1)) return 'utf-16le'
  if ((head[0] === 0xfe && head[1] === 0xff) || halfZero(0)) return 'utf-16be'
  return 'utf-8'
}
