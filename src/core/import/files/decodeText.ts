// Decodes a text file. UTF-8 and UTF-16 are tried first. A file that is neither takes the code page that the
// user chose, then an East Asian one if the detector is confident of it, and otherwise Windows-1252.
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { InputError } from '../../errors'
import type { Encoding } from '../model/table'

export interface DecodedText {
  text: string
  /** The file names no encoding and is not UTF-8, so its letters beyond ASCII are a guess. */
  guessedEncoding?: Encoding
}

/** `codePage` is ignored if the file is valid Unicode. */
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
    return { text }
  } catch {
    // Node's own decoder reads Windows-1252 as Latin-1 in some versions, which loses € and the dashes.
    const page = codePage ?? eastAsianPageOf(bytes) ?? 'windows-1252'
    return { text: iconv.decode(bytes, page), guessedEncoding: codePage ? undefined : page }
  }
}

/** The detector's name for each code page. The earlier one wins a tie. */
const EAST_ASIAN_PAGES: [name: string, page: Encoding][] = [
  ['Shift_JIS', 'windows-932'],
  ['GB18030', 'windows-936'],
  ['EUC-KR', 'windows-949'],
  ['Big5', 'windows-950'],
]
/** The detector gives a confidence of 10 to any text that is merely valid in an encoding. */
const LEAST_CONFIDENCE = 40

function eastAsianPageOf(bytes: Uint8Array): Encoding | undefined {
  const lines = iconv.decode(bytes.subarray(0, 100_000), 'latin1').split(/[\r\n]/)
  const worded = lines.filter((line) => /[\x80-\xff]/.test(line)).slice(0, 50)
  // A row of headings is too short for the detector to be confident, so the text is repeated.
  const sample = iconv.encode(`${worded.join('\n')}\n`.repeat(8), 'latin1')
  const confidences = new Map<string, number>(
    analyse(sample).map(({ name, confidence }) => [name, confidence]),
  )
  const isWorded = (page: Encoding): boolean => {
    const text = iconv.decode(sample, page)
    // In Western text, an accented letter and the next byte can decode as one Asian character. Such a
    // character is recognised by the Latin letters next to it.
    const inWords = text.match(/[a-z]\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}[a-z]/gu)?.length ?? 0
    return !text.includes('\ufffd') && inWords < text.replace(/\p{ASCII}/gu, '').length / 4
  }
  const fitting = EAST_ASIAN_PAGES.map(([name, page]) => ({ page, confidence: confidences.get(name) ?? 0 }))
    .filter(({ page, confidence }) => confidence >= LEAST_CONFIDENCE && isWorded(page))
    .sort((one, other) => other.confidence - one.confidence)
  return fitting.at(0)?.page
}

/** A name as it reads when misdecoded as Windows-1252, which is how older studies spell it. */
export const asWestern = (name: string, page: Encoding): string =>
  iconv.decode(iconv.encode(name, page), 'windows-1252')

/** Without a byte-order mark, UTF-16 is recognised by the zero byte in every ASCII character. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400)
  const halfZero = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4
  if ((head[0] === 0xff && head[1] === 0xfe) || halfZero(1)) return 'utf-16le'
  if ((head[0] === 0xfe && head[1] === 0xff) || halfZero(0)) return 'utf-16be'
  return 'utf-8'
}
