import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import type { ReportAssets } from '@core/report/assets'
import { hasRightToLeft, unusualTextsIn, unusualWordsIn } from '@core/report/fonts/letters'
import type { Report } from '@core/report/model'
import type { RunTask } from '@core/task'
import { fontFolders } from '../fonts/folders'
import { chooseFontsTask } from '../fonts/fontsTask'

/** `written` is any data that hold the user's names, titles and notes. The system's fonts are searched only if need be. */
export async function assetsFor(
  report: Report,
  run: RunTask,
  written: unknown,
  folders?: string[],
): Promise<ReportAssets> {
  const packages = createRequire(import.meta.url)
  const read = (name: string): Promise<Uint8Array> => readFile(packages.resolve(name))
  const assets = {
    regularFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
    boldFont: await read('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
    rasteriser: await read('@resvg/resvg-wasm/index_bg.wasm'),
  }
  const words = unusualWordsIn(report)
  if (words.length === 0) return assets
  const fonts = await run(chooseFontsTask, {
    words,
    bundled: [assets.regularFont, assets.boldFont],
    folders: folders ?? fontFolders(process.platform, process.env, homedir()),
    locale: Intl.DateTimeFormat().resolvedOptions().locale,
  })
  const usersTexts = unusualTextsIn(written)
  return { ...assets, lettering: { ...fonts, usersTexts, hasRightToLeft: words.some(hasRightToLeft) } }
}
