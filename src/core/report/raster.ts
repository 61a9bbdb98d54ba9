import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { FONT_FAMILY, type ReportAssets } from './assets'

/** Charts are drawn this many times larger, so that they are sharp in print. */
const ZOOM = 2.5

export type Rasterise = (svg: string) => Uint8Array

let loaded: Promise<void> | undefined

/** Turns SVG into PNG, which every version of Word and Excel draws alike. */
export async function rasteriserOf(assets: ReportAssets): Promise<Rasterise> {
  const { rasteriser, regularFont, boldFont } = assets
  await (loaded ??= initWasm(rasteriser))
  const font = { fontBuffers: [regularFont, boldFont], defaultFontFamily: FONT_FAMILY }
  const setLabels = await labelSetterOf(assets)
  return (svg) => {
    const drawing = new Resvg(setLabels(svg), {
      font,
      background: 'white',
      fitTo: { mode: 'zoom', value: ZOOM },
    })
    const image = drawing.render()
    try {
      return image.asPng()
    } finally {
      image.free()
      drawing.free()
    }
  }
}

async function labelSetterOf(assets: ReportAssets): Promise<(svg: string) => string> {
  if (!assets.lettering) return (svg) => svg
  const [{ typesetterOf }, { withLabelsSet }] = await Promise.all([
    import('./fonts/typesetter'),
    import('./fonts/chartLabels'),
  ])
  const typesetter = await typesetterOf(assets, assets.lettering)
  return (svg) => withLabelsSet(svg, typesetter, 'outlines')
}
