import { defineStore } from 'pinia'
import type { Mix } from '@core/data/options'
import { quote } from '@core/text'
import { useAnalyses } from './analyses'
import { useData, type DataSource } from './data'

/** Names and renames series and mixes. Whatever uses a name follows it, in the same step of undo. */
export const useNames = defineStore('names', () => {
  const [data, analyses] = [useData(), useAnalyses()] as const

  /** Says why a name cannot be given. `own` is the name that it would replace. */
  function objectionTo(name: string, own?: string): string | undefined {
    if (name === own || !analyses.takenNames().includes(name)) return undefined
    const owner = data.seriesNames.includes(name)
      ? 'a series'
      : data.mixNames.includes(name)
        ? 'a mix'
        : 'a built portfolio'
    return `${quote(name)} is already the name of ${owner}. Choose another.`
  }

  /** Puts a source in the data. If it replaces the same table, a column under a new name counts as renamed. */
  function putSource(source: DataSource): void {
    const { entry } = source
    const before = data.sources.find(({ id }) => id === source.id)?.entry
    if (before && before.table === entry.table && before.sheet === entry.sheet) {
      const kept = Object.entries(before.columns).filter(([heading]) => Object.hasOwn(entry.columns, heading))
      analyses.followRenaming(new Map(kept.map(([heading, name]) => [name, entry.columns[heading]])))
    }
    data.put(source)
  }

  function renameSeries(source: DataSource, from: string, to: string): void {
    const columns = Object.entries(source.entry.columns).map(
      ([heading, name]) => [heading, name === from ? to : name] as const,
    )
    putSource({ ...source, entry: { ...source.entry, columns: Object.fromEntries(columns) } })
  }

  /** Adds a mix, or puts it in place of the one named `replaced`. */
  function putMix(mix: Mix, replaced?: string): void {
    const index = data.mixes.findIndex(({ name }) => name === replaced)
    if (index >= 0) analyses.followRenaming(new Map([[data.mixNames[index], mix.name]]))
    data.setMixes(index < 0 ? [...data.mixes, mix] : data.mixes.with(index, mix))
  }

  const removeMix = (name: string): void => data.setMixes(data.mixes.filter((mix) => mix.name !== name))

  return { objectionTo, putSource, renameSeries, putMix, removeMix }
})
