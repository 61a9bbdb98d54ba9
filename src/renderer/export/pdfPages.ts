// pdf.js's legacy build is the one that runs in older Electrons too.
import { getDocument, PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs'
import ReaderThread from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker'

/** Pixels for each point of the page. */
const SCALE = 2
const MOST_PAGES = 12

let worker: PDFWorker | undefined

export interface PdfPages {
  count: number
  /** The first pages, as data URLs. */
  pictures: string[]
}

export async function pagesOf(data: Uint8Array, signal: AbortSignal): Promise<PdfPages> {
  worker ??= PDFWorker.create({ port: new ReaderThread() })
  const pdf = await getDocument({ data, worker, isEvalSupported: false, useWasm: false }).promise
  try {
    const pictures: string[] = []
    for (let number = 1; number <= Math.min(pdf.numPages, MOST_PAGES) && !signal.aborted; number++) {
      const page = await pdf.getPage(number)
      const viewport = page.getViewport({ scale: SCALE })
      const canvas = document.createElement('canvas')
      ;[canvas.width, canvas.height] = [viewport.width, viewport.height]
      await page.render({ canvas, viewport }).promise
      pictures.push(canvas.toDataURL('image/png'))
    }
    return { count: pdf.numPages, pictures }
  } finally {
    await pdf.destroy()
  }
}
