import { defineStore } from 'pinia'
import { computed, markRaw, ref } from 'vue'
import type { DataEntry } from '@core/data/options'
import { InputError, settle, unwrap } from '@core/errors'
import { checkFileSize } from '@core/import/limits'
import { plain, request } from '../host/request'
import { defaultPicks, obstacleIn } from '../import/picks'
import { namesIn, useData, type DataSource } from './data'
import { useNotices } from './notices'

/** The sources in the import preview. Nothing reaches the analyses until the user accepts them. */
export const useDrafts = defineStore('drafts', () => {
  const data = useData()
  const notices = useNotices()
  const drafts = ref<DataSource[]>([])
  const pending = ref(0)
  /** For each draft that is being read again: the settings of its preview, and those asked for since. */
  const changes = new Map<number, { shown: DataSource['entry']; wanted: DataEntry }>()
  let lastId = 0
  let stopper = new AbortController()

  function namesBesides(id: number): string[] {
    const standing = data.sources.filter((source) => !drafts.value.some((draft) => draft.id === source.id))
    return [...standing, ...drafts.value].filter((source) => source.id !== id).flatMap(namesIn)
  }

  const obstacles = computed(() => drafts.value.map((draft) => obstacleIn(draft, namesBesides(draft.id))))
  const isBusy = computed(() => pending.value > 0)

  async function whileBusy(work: () => Promise<void>): Promise<void> {
    pending.value++
    await notices.attempt(work).finally(() => pending.value--)
  }

  async function sourceOf(entry: DataEntry, id = ++lastId, { signal } = stopper): Promise<DataSource> {
    const preview = await request('preview', plain(entry), { signal })
    const columns = entry.columns ?? defaultPicks(preview, entry.file, namesBesides(id))
    return { id, entry: { ...entry, table: preview.table, columns }, preview: markRaw(preview) }
  }

  async function open(files: readonly File[]): Promise<void> {
    notices.clear()
    const started = stopper
    for (const file of files) {
      if (started.signal.aborted) return
      await whileBusy(async () => {
        checkFileSize(file.name, file.size)
        const content = await file.arrayBuffer().catch(() => {
          throw new InputError(
            `${file.name} cannot be read. If it is a folder, open the files in it; if another program holds it, close it there.`,
          )
        })
        const draft = await sourceOf(
          await request('addFile', { name: file.name, bytes: new Uint8Array(content) }),
          ++lastId,
          started,
        )
        drafts.value.push(draft)
      })
    }
  }

  /** Reads the draft again under changed settings. Of several changes in a row, the last one counts. */
  function change(draft: DataSource, settings: Partial<DataEntry>): Promise<void> {
    const { shown, wanted: earlier } = changes.get(draft.id) ?? { shown: draft.entry, wanted: draft.entry }
    const wanted = { ...earlier, ...settings }
    changes.set(draft.id, { shown, wanted })
    draft.entry = { ...wanted, columns: wanted.columns ?? {} }
    const asked = draft.entry
    return whileBusy(async () => {
      const outcome = await settle(() => sourceOf(wanted, draft.id))
      if (draft.entry !== asked) return
      changes.delete(draft.id)
      // Settings that were stopped or failed must not stay beside the preview of the earlier ones.
      draft.entry = shown
      Object.assign(draft, unwrap(outcome))
    })
  }

  const addAnotherTable = ({ entry, preview }: DataSource): Promise<void> =>
    whileBusy(async () => {
      const table = (preview.table + 1) % preview.titles.length
      drafts.value.push(
        await sourceOf({ ...entry, table, columns: undefined, values: undefined, frequency: undefined }),
      )
    })

  function stopReading(): void {
    stopper.abort()
    stopper = new AbortController()
  }

  const edit = (source: DataSource): void => void (drafts.value = [plain(source)])

  function discard(ids = drafts.value.map(({ id }) => id)): void {
    drafts.value = drafts.value.filter(({ id }) => !ids.includes(id))
    const files = [...data.sources, ...drafts.value].map(({ entry }) => entry.file)
    if (!isBusy.value) void notices.attempt(async () => void (await request('keepFiles', { files })))
  }

  function accept(): void {
    for (const draft of drafts.value) data.put(plain(draft))
    notices.clear()
    discard()
  }

  return {
    drafts,
    obstacles,
    isBusy,
    whileBusy,
    sourceOf,
    open,
    change,
    addAnotherTable,
    stopReading,
    edit,
    discard,
    accept,
  }
})
