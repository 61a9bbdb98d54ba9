import { InputError } from '../errors'
import type { Member } from './archive'
import type { Allowance } from './limits'

export const isWorkbookArchive = (members: readonly Member[]): boolean =>
  members.some(({ name }) => /^(\[Content_Types\]\.xml|content\.xml)$/i.test(name))

/** Verifies every part and counts its cells first, since the workbook library would build them all in memory. */
export async function checkWorkbookParts(members: readonly Member[], allowance: Allowance): Promise<void> {
  let cells = 0
  for (const { name, unpack } of members) {
    cells += cellsIn(name, await unpack())
    allowance.expectCells(cells)
  }
}

function cellsIn(name: string, bytes: Uint8Array): number {
  if (/worksheets\/[^/]+\.xml$/i.test(name)) return countXmlCells(bytes)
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

const [LESS, SLASH, LETTER_C, GREATER] = new TextEncoder().encode('</c>')

/** Only a cell with content has a closing tag. */
function countXmlCells(bytes: Uint8Array): number {
  let count = 0
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LETTER_C || bytes[at + 1] !== GREATER) continue
    if (bytes[at - 1] === SLASH && bytes[at - 2] === LESS) count++
  }
  return count
}

/** A record is a type, a length and its content. Types 2 to 18 are cells, of which 12 is an empty one. */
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
function countOpenDocumentCells(xml: string): number {
  const repeatsOf = (tag: string): number => Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1)
  let count = 0
  let rowRepeats = 1
  for (const [tag, kind] of xml.matchAll(/<\w+:table-(row|cell)[\s>][^<>]*/g)) {
    if (kind === 'row') rowRepeats = repeatsOf(tag)
    else if (!tag.endsWith('/')) count += rowRepeats * repeatsOf(tag)
  }
  return count
}
