import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { DataEntry } from '@core/data/entry'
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

  /** Replaces the source of the same id, or adds a new one. */
  function put(source: DataSource): void {
    const index = sources.value.findIndex(({ id }) => id === source.id)
    sources.value = index < 0 ? [...sources.value, source] : sources.value.with(index, source)
  }

  function remove(id: number): void {
    sources.value = sources.value.filter((source) => source.id !== id)
  }

  return { sources, entries, seriesNames, put, remove }
})
