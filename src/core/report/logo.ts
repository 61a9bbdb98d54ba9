import { imageMeta } from 'image-meta'
import { InputError } from '../errors'
import { base64Of } from './base64'
import type { Logo } from './model'

/** A logo is fitted into this box, in points. */
const BOX = { width: 120, height: 36 }

function pictureIn(bytes: Uint8Array): Omit<Logo, 'bytes'> {
  try {
    const { type, width, height } = imageMeta(bytes)
    if ((type === 'png' || type === 'jpg') && width && height)
      return { type: type === 'png' ? type : 'jpeg', width, height }
  } catch {
    // The library throws for what is no picture at all, which gets the same message.
  }
  throw new InputError('The logo is not a PNG or JPEG picture. Choose one that is.')
}

export const dataUrlOf = (bytes: Uint8Array): string =>
  `data:image/${pictureIn(bytes).type};base64,${base64Of(bytes)}`

export function logoFrom(dataUrl: string): Logo {
  const [, base64 = ''] = /^data:image\/\w+;base64,((?:[\w+/]{4})*[\w+/=]{4})$/.exec(dataUrl) ?? []
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))
  const { type, width, height } = pictureIn(bytes)
  const scale = Math.min(BOX.width / width, BOX.height / height)
  return { type, bytes, width: width * scale, height: height * scale }
}
