import type { Correction } from '@core/data/corrections/schema'

/** What the app does in one click, for a user who writes the study. */
export const correctionsHint = (corrections: readonly Correction[]): string =>
  `add to the file's data entry "corrections": ${JSON.stringify(corrections)}`
