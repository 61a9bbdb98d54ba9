// pdfmake's browser build is used because it needs no file system and loads in every Electron from 25 on.
import pdfmake from 'pdfmake/build/pdfmake.js'
import type { TDocumentDefinitions, TFontDictionary } from 'pdfmake/interfaces'
import type { Lettering, ReportAssets } from '../assets'
import { base64Of } from '../base64'
import type { LaidOutPage } from './typesetPdf'

const stylesOf = <Face>(normal: Face, bold: Face) => ({ normal, bold, italics: normal, bolditalics: bold })

/** The definition names one font, `Sans`. */
export async function renderPdf(assets: ReportAssets, definition: TDocumentDefinitions): Promise<Uint8Array> {
  if (assets.lettering) return renderUnusual(assets, assets.lettering, definition)
  pdfmake.addVirtualFileSystem({ regular: base64Of(assets.regularFont), bold: base64Of(assets.boldFont) })
  return new Uint8Array(await createPdf(definition, { Sans: stylesOf('regular', 'bold') }).getBuffer())
}

async function renderUnusual(
  assets: ReportAssets,
  lettering: Lettering,
  definition: TDocumentDefinitions,
): Promise<Uint8Array> {
  const [{ typesetterOf }, { typeset }] = await Promise.all([
    import('../fonts/typesetter'),
    import('./typesetPdf'),
  ])
  const typesetter = await typesetterOf(assets, lettering)
  // PDFKit takes an opened font as well as a file, which pdfmake's types do not say.
  const fonts = Object.fromEntries(
    typesetter.families.map(({ name, regular, bold }) => [name, stylesOf(regular, bold)]),
  ) as unknown as TFontDictionary
  const layOut = async (draft: TDocumentDefinitions): Promise<LaidOutPage[]> =>
    ((await createPdf(draft, fonts).getStream()) as unknown as { _pdfMakePages: LaidOutPage[] })._pdfMakePages
  const set = await typeset(definition, typesetter, lettering.hasRightToLeft ? layOut : undefined)
  return new Uint8Array(await createPdf(set, fonts).getBuffer())
}

/** pdfmake lives as long as the thread, so it must not keep one report's fonts. */
function createPdf(definition: TDocumentDefinitions, fonts: TFontDictionary) {
  pdfmake.setUrlAccessPolicy(() => false)
  pdfmake.setFonts(fonts)
  const pdf = pdfmake.createPdf(definition)
  pdfmake.setFonts({})
  return pdf
}
