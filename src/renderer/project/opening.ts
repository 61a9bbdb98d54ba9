// Every way in which files reach the app ends here: a dialog, a drop, a paste, a recent project or a double-click.
import { InputError } from '@core/errors'
import { checkFileSize, isProjectName, OPENED_EXTENSIONS } from '@core/import/model/limits'
import { withoutExtension } from '@core/text'
import type { HeldFile } from '@main/service/contract'
import { CLIPBOARD_REFUSED, clipboardText } from '../host/clipboardText'
import { desktop, request } from '../host/request'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'

export const PASTED_NAME = 'Pasted data'

/** A string stands for a place on the disk, which only the host knows. */
export type Arrival = File | string

/**
 * The files whose place on the disk is unknown, keyed by hash.
 * A browser refuses to read such a file again once it has changed, which is how the change is noticed.
 */
export const unplacedFiles = new Map<string, File>()

export async function hold(arrival: Arrival): Promise<{ held: HeldFile; place?: string }> {
  if (typeof arrival === 'string')
    return { held: await request('readPlace', { place: arrival }), place: arrival }
  const place = await desktop?.placeOf(arrival)
  if (place) return hold(place)
  checkFileSize(arrival.name, arrival.size)
  const content = await arrival.arrayBuffer().catch(() => {
    throw new InputError(
      `${arrival.name} cannot be read. If it is a folder, open the files in it; if another program holds it, close it there.`,
    )
  })
  const { sha256 } = await request('addFile', { name: arrival.name, bytes: new Uint8Array(content) })
  unplacedFiles.set(sha256, arrival)
  return { held: { file: arrival.name, sha256 } }
}

/** With `asData`, a workbook is imported as data even if it lists analyses. */
export async function openAll(arrivals: readonly Arrival[], asData = false): Promise<void> {
  const drafts = useDrafts()
  const signal = drafts.stopSignal()
  useNotices().clear()
  for (const arrival of arrivals)
    if (!signal.aborted) await drafts.whileBusy(() => open(arrival, asData, signal))
}

async function open(arrival: Arrival, asData: boolean, signal: AbortSignal): Promise<void> {
  const [drafts, project] = [useDrafts(), useProject()] as const
  const { held, place } = await hold(arrival)
  const isProject = isProjectName(held.file)
  const study = asData && !isProject ? null : await studyIn(held, signal)
  if (!study) return drafts.add(held, signal)
  if (!(await project.mayLeave())) return
  const name = withoutExtension(held.file)
  const home = place === undefined ? undefined : { place, sha256: held.sha256 }
  await project.load(study.work, isProject ? { name, home } : { name, unsaved: 'results' })
}

/** A fault in a workbook's list of analyses does not lock the user out of its data. */
async function studyIn(held: HeldFile, signal: AbortSignal) {
  try {
    return await request('openStudy', held, { signal })
  } catch (error) {
    if (error instanceof InputError && error.message.startsWith(`${held.file}: Cell`)) {
      const drafts = useDrafts()
      const take = () => drafts.whileBusy(() => drafts.add(held))
      useNotices().warn(error.message, { label: 'Import only its data', take })
    }
    throw error
  }
}

// The file input is not part of the page, so that it outlasts the button that opened it.
const input = Object.assign(document.createElement('input'), { type: 'file' })

export function chooseFiles(use: (files: File[]) => Promise<void>, { isSingle = false } = {}): void {
  input.multiple = !isSingle
  input.accept = OPENED_EXTENSIONS.join()
  input.value = ''
  input.onchange = () => void use([...(input.files ?? [])])
  input.click()
}

/** A spreadsheet copies its cells as text with tabs between them. */
export async function openPasted(text: string): Promise<void> {
  if (text.trim() !== '') return openAll([new File([text], PASTED_NAME)], true)
  useNotices().warn(
    'The clipboard holds no cells. In Excel, select the dates and the series with their headings, and copy them.',
  )
}

export async function pasteData(): Promise<void> {
  const text = await clipboardText()
  if (text !== undefined) return openPasted(text)
  useNotices().warn(CLIPBOARD_REFUSED)
}

export function openExample(): Promise<void> {
  return useDrafts().whileBusy(async () =>
    useProject().load(await request('openExample', {}), { name: 'Example' }),
  )
}
