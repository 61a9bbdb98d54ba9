import { resolve } from 'node:path'
import { inflateSync } from 'node:zlib'
import { LONGEST_LOGO, type Letterhead } from '@core/document/options'
import { InputError, prefixed } from '@core/errors'
import { dataUrlOf } from '@core/report/logo'
import { readBytes } from './disk'

const END_OF_JPEG = Buffer.of(0xff, 0xd9)
const LARGEST_PIXELS_IN_BYTES = 2 ** 28

/** After its signature a PNG is a row of chunks: length, name, content, checksum. Those named IDAT hold the pixels. */
function isWholePng(bytes: Buffer): boolean {
  const pixels: Buffer[] = []
  try {
    for (let at = 8; bytes.toString('latin1', at + 4, at + 8) !== 'IEND';) {
      const end = at + 8 + bytes.readUInt32BE(at)
      if (bytes.toString('latin1', at + 4, at + 8) === 'IDAT') pixels.push(bytes.subarray(at + 8, end))
      at = end + 4
    }
    return inflateSync(Buffer.concat(pixels), { maxOutputLength: LARGEST_PIXELS_IN_BYTES }).length > 0
  } catch {
    return false
  }
}

/** Replaces the path of a study's logo by the picture itself, which is what a project keeps. */
export async function withLogoRead(letterhead: Letterhead, folder: string): Promise<Letterhead> {
  const { logo } = letterhead
  if (!logo || logo.startsWith('data:')) return letterhead
  try {
    const bytes = Buffer.from(await readBytes(resolve(folder, logo)))
    const picture = dataUrlOf(bytes)
    if (picture.length > LONGEST_LOGO)
      throw new InputError('The logo is larger than 1 MB. Use a smaller picture.')
    if (!(picture.startsWith('data:image/png') ? isWholePng(bytes) : bytes.includes(END_OF_JPEG)))
      throw new InputError('The logo is damaged. Save the picture again, or choose another.')
    return { ...letterhead, logo: picture }
  } catch (error) {
    throw prefixed(`The setting report.logo names ${logo}.`, error)
  }
}
