import type { Document } from '../document/model'

export interface Logo {
  type: 'png' | 'jpeg'
  bytes: Uint8Array
  /** The size at which it prints, in points. */
  width: number
  height: number
}

/** The answer of one analysis, with the figures and the charts that carry it. */
export interface Briefing extends Document {
  /** States the data, the period, the method and the seed. */
  footnote: string
  /** The number of A4 pages that it should fit. */
  pages: 1 | 2
  /** The size in points at which its charts fit those pages. */
  chartSize?: { width: number; height: number }
}

/** What every writer takes. The parts are in the order in which they are read, and their titles are numbered already. */
export interface Report {
  title: string
  /** The author, the date and the data. */
  subtitle: string
  logo?: Logo
  /** One entry for each briefing. It is empty if there is only one. */
  summary: Document[]
  briefings: Briefing[]
  /** In a full report, the rest of each analysis. */
  appendices: Document[]
  /** In a full report, the files and how they were read. */
  data?: Document
}
