// The claims grow with the square of the series, so a document on very many shows only those that matter most.
import { MOST_BULK_ROWS } from '../../../document/model'
import type { DominanceResult } from '../result'

/** Enough for a hundred portfolios and their benchmarks. */
const MOST_SERIES_IN_FULL = 110

/** The series in the matrix and the diagram, and the claims in the table of tests, where those are cut. Each fits a page. */
export const KEPT = { series: 40, claims: 40 }

export const isCut = ({ series }: DominanceResult): boolean => series.length > MOST_SERIES_IN_FULL

export const fitsSheet = ({ pairs }: DominanceResult): boolean => pairs.length <= MOST_BULK_ROWS

export const whereAllPairs = (result: DominanceResult): string =>
  fitsSheet(result)
    ? 'The full report in Excel has every pair, on a sheet of its own.'
    : 'The pairs are too many for a sheet in Excel. The command line’s JSON has them all.'
