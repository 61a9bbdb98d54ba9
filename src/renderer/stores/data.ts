import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { DataEntry } from '@core/data/entry'
import type { Mix, Removed } from '@core/data/options'
import type { Preview } from '@core/data/preview'

export interface DataSource {
  id: number
  /** In the app `columns` is always spelled out: each picked heading with its series' name. */
  entry: DataEntry & { columns: Record<string, string> }
  preview: Preview
}

export const namesIn = ({ entry }: DataSource): string[] => Object.values(entry.columns)

/** Returns a source's span of rows as the analyses see it, after any compounding. */
export const spanOf = ({ preview }: DataSource) => preview.compounded ?? preview.facts

export const useData = defineStore('data', () => {
  const sources = shallowRef<DataSource[]>([])
  const entries = computed(() => sources.value.map(({ entry }) => entry))
  const seriesNames = computed(() => sources.value.flatMap(namesIn))

  /** A part of a mix is a series, or another of these mixes. */
  const mixes = shallowRef<Mix[]>([])
  const mixNames = computed(() => mixes.value.map(({ name }) => name))
  /** What has been taken out, so that an analysis which still names it can say what became of it. */
  const removed = shallowRef<Removed[]>([])

  function noteRemoved(gone: readonly Removed[]): void {
    const names = new Set(gone.map(({ name }) => name))
    removed.value = [...removed.value.filter(({ name }) => !names.has(name)), ...gone]
  }

  function setSources(next: DataSource[]): void {
    const staying = new Set(next.flatMap(namesIn))
    const before = sources.value.flatMap((source) =>
      namesIn(source).map((name) => ({ name, file: source.entry.file })),
    )
    noteRemoved(before.filter(({ name }) => !staying.has(name)))
    sources.value = next
  }

  function setMixes(next: Mix[]): void {
    noteRemoved(mixNames.value.flatMap((name) => (next.some((mix) => mix.name === name) ? [] : { name })))
    mixes.value = next
  }

  /** Replaces the source of the same id, or adds a new one. */
  function put(source: DataSource): void {
    const index = sources.value.findIndex(({ id }) => id === source.id)
    setSources(index < 0 ? [...sources.value, source] : sources.value.with(index, source))
  }

  const remove = (id: number): void => setSources(sources.value.filter((source) => source.id !== id))

  return { sources, entries, seriesNames, mixes, mixNames, removed, setMixes, put, remove }
})
