import { defineStore } from 'pinia'
import { computed, markRaw, ref } from 'vue'
import type { DataEntry } from '@core/data/entry'
import { settle, unwrap } from '@core/errors'
import { freeName } from '@core/text'
import type { HeldFile } from '@main/service/contract'
import { plain, request } from '../host/request'
import { defaultPicks, obstacleIn } from '../import/picks'
import { namesIn, useData, type DataSource } from './data'
import { keepNamesReadable } from './keepNamesReadable'
import { useNames } from './names'
import { useNotices } from './notices'

/** Clears the settings that name columns. */
export const FOR_OTHER_HEADINGS = {
  columns: undefined,
  values: undefined,
  excess: undefined,
  corrections: undefined,
}
export const FOR_ANOTHER_TABLE = { ...FOR_OTHER_HEADINGS, frequency: undefined }

/** The sources in the import preview. Nothing reaches the analyses until the user accepts them. */
export const useDrafts = defineStore('drafts', () => {
  const data = useData()
  const names = useNames()
  const notices = useNotices()
  const drafts = ref<DataSource[]>([])
  keepNamesReadable(() => drafts.value.map(({ entry }) => entry))
  const pending = ref(0)
  /** For each draft that is being read again, this holds the settings of its preview and those asked for since. */
  const changes = new Map<number, { shown: DataSource['entry']; wanted: DataEntry }>()
  let lastId = 0
  let stopper = new AbortController()

  function namesBesides(id: number): string[] {
    const standing = data.sources.filter((source) => !drafts.value.some((draft) => draft.id === source.id))
    const others = [...standing, ...drafts.value].filter((source) => source.id !== id)
    return [...others.flatMap(namesIn), ...data.mixNames]
  }

  const obstacles = computed(() => drafts.value.map((draft) => obstacleIn(draft, namesBesides(draft.id))))
  const isBusy = computed(() => pending.value > 0)

  async function whileBusy(work: () => Promise<void>): Promise<void> {
    pending.value++
    await notices.attempt(work).finally(() => pending.value--)
  }

  async function sourceOf(entry: DataEntry, id = ++lastId, signal = stopper.signal): Promise<DataSource> {
    const preview = await request('preview', plain(entry), { signal })
    const columns = entry.columns ?? defaultPicks(preview, entry.file, namesBesides(id))
    return { id, entry: { ...entry, table: preview.table, columns }, preview: markRaw(preview) }
  }

  async function add({ file, sha256 }: HeldFile, signal = stopper.signal): Promise<void> {
    const others = [...data.sources, ...drafts.value].filter(({ entry }) => entry.sha256 !== sha256)
    const name = freeName(file, new Set(others.map(({ entry }) => entry.file)))
    const draft = await sourceOf({ file: name, sha256 }, ++lastId, signal)
    drafts.value.push(draft)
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
      // If the reading was stopped or failed, the settings must go back to those of the preview that is still shown.
      draft.entry = shown
      Object.assign(draft, unwrap(outcome))
    })
  }

  const addAnotherTable = ({ entry, preview }: DataSource): Promise<void> =>
    whileBusy(async () => {
      const table = (preview.table + 1) % preview.titles.length
      drafts.value.push(await sourceOf({ ...entry, ...FOR_ANOTHER_TABLE, table }))
    })

  function stopReading(): void {
    stopper.abort()
    stopper = new AbortController()
  }

  const edit = (source: DataSource): void => void (drafts.value = [plain(source)])

  function discard(ids = drafts.value.map(({ id }) => id)): void {
    drafts.value = drafts.value.filter(({ id }) => !ids.includes(id))
  }

  function accept(): void {
    for (const draft of drafts.value) names.putSource(plain(draft))
    notices.clear()
    discard()
  }

  return {
    drafts,
    obstacles,
    isBusy,
    whileBusy,
    sourceOf,
    add,
    change,
    addAnotherTable,
    stopSignal: () => stopper.signal,
    stopReading,
    edit,
    discard,
    accept,
  }
})
