// pdfmake's browser build is used because it needs no file system and loads in every Electron from 25 on.
import pdfmake from 'pdfmake/build/pdfmake.js'
import type { TDocumentDefinitions } from 'pdfmake/interfaces'
import type { ReportAssets } from '../assets'
import { base64Of } from '../base64'

/** The definition names one font, `Sans`. */
export async function renderPdf(assets: ReportAssets, definition: TDocumentDefinitions): Promise<Uint8Array> {
  pdfmake.addVirtualFileSystem({ regular: base64Of(assets.regularFont), bold: base64Of(assets.boldFont) })
  pdfmake.setFonts({ Sans: { normal: 'regular', bold: 'bold', italics: 'regular', bolditalics: 'bold' } })
  pdfmake.setUrlAccessPolicy(() => false)
  return new Uint8Array(await pdfmake.createPdf(definition).getBuffer())
}
