import { defineTask } from '@core/task'
import type { FontSearch } from './chooseFonts'

/** Few reports need it, so it is loaded only then. */
export const chooseFontsTask = defineTask('report.fonts', async (search: FontSearch) =>
  (await import('./chooseFonts')).chooseFonts(search),
)
