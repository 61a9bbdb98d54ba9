import type { Chart, TableBlock } from '@core/document/model'
import { InputError } from '@core/errors'
import { clipboardOf } from '@core/report/clipboard'
import { safeFileName } from '@core/text'
import { plain, request, saveFile } from '../host/request'
import { useNotices } from '../stores/notices'

export const PICTURE_FORMATS = ['png', 'svg'] as const
type PictureFormat = (typeof PICTURE_FORMATS)[number]

const ZOOM = 2.5
const REFUSED = 'The clipboard could not be written. Click in the window, and try again.'

/** Uses the copy event, since `navigator.clipboard` strips the attributes that tell Excel which cells are numbers. */
function copyText(forms: Record<string, string>): void {
  const fill = (event: ClipboardEvent): void => {
    for (const [type, content] of Object.entries(forms)) event.clipboardData?.setData(type, content)
    event.preventDefault()
  }
  document.addEventListener('copy', fill)
  const isCopied = document.execCommand('copy')
  document.removeEventListener('copy', fill)
  if (!isCopied) throw new InputError(REFUSED)
}

export function copyTables(tables: readonly TableBlock[]): Promise<void> {
  const notices = useNotices()
  return notices.attempt(() => {
    const { html, text } = clipboardOf(tables)
    copyText({ 'text/html': html, 'text/plain': text })
    notices.confirm('The table is copied. Paste it into Excel or Word.')
  })
}

/** The page draws the PNG itself, because it can use this computer's fonts for every writing system. */
async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` })
  await image.decode()
  const canvas = new OffscreenCanvas(image.width * ZOOM, image.height * ZOOM)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}

async function pictureOf(chart: Chart, format: PictureFormat): Promise<Blob> {
  const svg = await request('drawChart', plain(chart))
  return format === 'png' ? pngOf(svg) : new Blob([svg], { type: 'image/svg+xml' })
}

export function copyChart(chart: Chart, format: PictureFormat): Promise<void> {
  const notices = useNotices()
  return notices.attempt(async () => {
    const picture = await pictureOf(chart, format)
    // Drawing programs also take SVG as text, which is all that an older browser can offer.
    const isOffered =
      format === 'png' || ('supports' in ClipboardItem && ClipboardItem.supports(picture.type))
    const forms = {
      ...(isOffered && { [picture.type]: picture }),
      ...(format === 'svg' && { 'text/plain': new Blob([picture], { type: 'text/plain' }) }),
    }
    await navigator.clipboard.write([new ClipboardItem(forms)]).catch(() => {
      throw new InputError(REFUSED)
    })
    notices.confirm('The chart is copied.')
  })
}

export function saveChart(chart: Chart, format: PictureFormat): Promise<void> {
  const notices = useNotices()
  return notices.attempt(async () => {
    const bytes = new Uint8Array(await (await pictureOf(chart, format)).arrayBuffer())
    if (await saveFile({ name: `${safeFileName(chart.title).slice(0, 100)}.${format}`, bytes }))
      notices.confirm('The chart is saved.')
  })
}
