import type { Correction } from '@core/data/corrections/schema'

/** Tells the writer of a study how to make the corrections that the app makes in one click. */
export const correctionsHint = (corrections: readonly Correction[]): string =>
  `add to the file's data entry "corrections": ${JSON.stringify(corrections)}`
