import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** Real data and reference values, which belong to others and so lie beside the checkout. */
export const shared = (path) => resolve(import.meta.dirname, '../../../shared', path)

export const hasShared = existsSync(shared('data'))

export const NO_SHARED = 'Skipped: ../shared is not beside the checkout.'
