/** Files of other packages that the writers need. The host reads them, since core has no file system. */
export interface ReportAssets {
  regularFont: Uint8Array
  boldFont: Uint8Array
  /** resvg, as WebAssembly. */
  rasteriser: Uint8Array
}

export const FONT_FAMILY = 'DejaVu Sans Condensed'

const BEYOND_THE_FONT =
  /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Georgian}\p{sc=Common}])\p{L}|\p{Emoji_Presentation}/u

/** Whether a text has letters that the font lacks, or that run from right to left. */
export const isBeyondTheFont = (text: string): boolean => BEYOND_THE_FONT.test(text)
