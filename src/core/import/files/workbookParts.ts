import { InputError } from '../../errors'
import type { SizeLimiter } from '../model/limits'
import type { Member } from './archive'

export const isWorkbookArchive = (members: readonly Member[]): boolean =>
  members.some(({ name }) => /^(\[Content_Types\]\.xml|content\.xml)$/i.test(name))

const XML_SHEET = /worksheets\/[^/]+\.xml$/i

/**
 * Verifies every part and counts its cells before SheetJS builds them all in memory. `onSheet` is called with
 * the XML of each sheet.
 */
export async function checkWorkbookParts(
  members: readonly Member[],
  limiter: SizeLimiter,
  onSheet?: (xml: Uint8Array) => void,
): Promise<void> {
  let cells = 0
  for (const { name, unpack } of members) {
    const bytes = await unpack()
    cells += cellsIn(name, bytes)
    limiter.checkRoomForCells(cells)
    if (!XML_SHEET.test(name)) continue
    if (isTruncated(bytes)) refuseAsDamaged()
    onSheet?.(bytes)
  }
}

/** SheetJS would silently read a truncated sheet as empty. */
function isTruncated(xml: Uint8Array): boolean {
  const [head, tail] = [xml.subarray(0, 10_000), xml.subarray(-10_000)].map((end) =>
    new TextDecoder().decode(end),
  )
  return /<(\w+:)?sheetData>/.test(head) && !/<\/(\w+:)?(sheetData|worksheet)\s*>/.test(tail)
}

function cellsIn(name: string, bytes: Uint8Array): number {
  if (XML_SHEET.test(name)) return countXmlCells(bytes)
  if (/worksheets\/[^/]+\.bin$/i.test(name)) return countBinaryCells(bytes)
  if (name === 'content.xml') return countOpenDocumentCells(new TextDecoder().decode(bytes))
  if (name === 'META-INF/manifest.xml' && new TextDecoder().decode(bytes).includes('encryption-data')) {
    refuseAsProtected()
  }
  return 0
}

export function refuseAsProtected(): never {
  throw new InputError(
    'It is protected by a password. Open it with the password, and save a copy without one.',
  )
}

export function refuseAsDamaged(): never {
  throw new InputError(
    'It is a damaged workbook, or another kind of document. Open it in Excel and save it as .xlsx.',
  )
}

const [LESS, SLASH, COLON, LETTER_C, GREATER] = new TextEncoder().encode('</:c>')

/** Only a cell with content has a closing tag, which may have a prefix, as in </x:c>. */
function countXmlCells(bytes: Uint8Array): number {
  let count = 0
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LETTER_C || bytes[at + 1] !== GREATER) continue
    if (bytes[at - 1] !== SLASH && bytes[at - 1] !== COLON) continue
    let opening = at - 2
    while (opening > at - 16 && bytes[opening] !== LESS) opening--
    if (bytes[opening + 1] === SLASH) count++
  }
  return count
}

/** An .xlsb record is a type, a length and the content. Types 2 to 18 are cells, and 12 is an empty one. */
function countBinaryCells(bytes: Uint8Array): number {
  let at = 0
  const nextNumber = (): number => {
    let value = 0
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = bytes[at++]
      value |= (byte & 0x7f) << shift
      if (!(byte & 0x80)) break
    }
    return value
  }
  let count = 0
  while (at < bytes.length) {
    const type = nextNumber()
    const length = nextNumber()
    at += length
    if (type >= 2 && type <= 18 && type !== 12) count++
  }
  return count
}

/** One tag may stand for a value repeated over a million rows. */
export function countOpenDocumentCells(xml: string): number {
  const repeatsOf = (tag: string): number => Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1)
  let count = 0
  let rowRepeats = 1
  for (const [tag, kind] of xml.matchAll(/<\w+:table-(row|cell)[\s>][^<>]*/g)) {
    if (kind === 'row') rowRepeats = repeatsOf(tag)
    else if (!tag.endsWith('/')) count += rowRepeats * repeatsOf(tag)
  }
  return count
}
