import { resolve } from 'node:path'
import { LONGEST_LOGO, type Letterhead } from '@core/document/options'
import { InputError, prefixed } from '@core/errors'
import { dataUrlOf } from '@core/report/logo'
import { readBytes } from './disk'

/** Replaces the path of a study's logo by the picture itself, which is what a project keeps. */
export async function withLogoRead(letterhead: Letterhead, folder: string): Promise<Letterhead> {
  const { logo } = letterhead
  if (!logo || logo.startsWith('data:')) return letterhead
  try {
    const picture = dataUrlOf(await readBytes(resolve(folder, logo)))
    if (picture.length > LONGEST_LOGO)
      throw new InputError('The logo is larger than 1 MB. Use a smaller picture.')
    return { ...letterhead, logo: picture }
  } catch (error) {
    throw prefixed(`The setting report.logo names ${logo}.`, error)
  }
}
