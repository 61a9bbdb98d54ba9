/** Files of other packages that the writers need. The host reads them, since core has no file system. */
export interface ReportAssets {
  regularFont: Uint8Array
  boldFont: Uint8Array
  /** resvg, as WebAssembly. */
  rasteriser: Uint8Array
  /** Only for a report that has unusual letters. */
  lettering?: Lettering
}

export interface FontFace {
  /** The whole file, which may be a collection. */
  bytes: Uint8Array
  /** The face's place in a collection, or else 0. */
  index: number
}

export interface SystemFamily {
  regular: FontFace
  /** The regular face again, if the family has no bold one. */
  bold: FontFace
  /** The words that it was chosen for. */
  words: string[]
}

export interface SystemFonts {
  families: SystemFamily[]
  /** The letters that neither these families nor the bundled font have. */
  missing: string[]
}

export interface Lettering extends SystemFonts {
  /** The names, titles and notes that users wrote. Each keeps its own direction inside a sentence. */
  usersTexts: string[]
  hasRightToLeft: boolean
}

export const FONT_FAMILY = 'DejaVu Sans Condensed'
