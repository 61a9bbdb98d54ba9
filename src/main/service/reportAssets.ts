import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { ReportAssets } from '@core/report/assets'
import type { Report } from '@core/report/model'

export async function assetsFor(_report: Report): Promise<ReportAssets> {
  const packages = createRequire(import.meta.url)
  const read = (name: string): Promise<Uint8Array> => readFile(packages.resolve(name))
  return {
    regularFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
    boldFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
    rasteriser: await read('@resvg/resvg-wasm/index_bg.wasm'),
  }
}
