import { printable, type Html } from '../markup'

// Prettier would lay out a template under the other name as a web page.
export { html as xml, type Html as Xml } from '../markup'

export const NAMESPACES = {
  drawing: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  chart: 'http://schemas.openxmlformats.org/drawingml/2006/chart',
  sheetDrawing: 'http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing',
  relation: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  relations: 'http://schemas.openxmlformats.org/package/2006/relationships',
}

export const partOf = ({ text }: Html): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${text.replace(/>\n\s*</g, '><')}`

/** Excel would read _x0041_ as "A". */
export const literal = (text: string): string => printable(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')

export const hexOf = (colour: string): string => colour.slice(1).toUpperCase()

export const EMUS_PER_POINT = 12_700
