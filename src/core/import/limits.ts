import { InputError } from '../errors'

export const MAX_FILE_BYTES = 100 * 2 ** 20

export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return
  throw new InputError(`${name} is larger than 100 MB. Save just the series that you need in a smaller file.`)
}
