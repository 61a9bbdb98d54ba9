// Lists the names that a control offers, under headings, and narrows a long list by what the user types.
import { computed, ref, type ComputedRef } from 'vue'
import { useAnalyses } from '../stores/analyses'
import { namesIn, useData } from '../stores/data'

export interface NameGroup {
  title: string
  names: readonly string[]
}

/** A shorter list is quicker to read than to filter. */
const FILTER_FROM = 15

export const namesOfGroups = (groups: readonly NameGroup[]): string[] => groups.flatMap(({ names }) => names)

/** Puts the chosen names that are no longer on offer first, so that the user can see them and take them out. */
export function withGone(
  groups: readonly NameGroup[],
  chosen: readonly string[],
  title = 'No longer in the data',
): NameGroup[] {
  const offered = new Set(namesOfGroups(groups))
  return [{ title, names: chosen.filter((name) => !offered.has(name)) }, ...groups]
}

export function useFileGroups(): ComputedRef<NameGroup[]> {
  const data = useData()
  return computed(() => data.sources.map((source) => ({ title: source.entry.file, names: namesIn(source) })))
}

/** Everything that the selected analysis can use as a series. */
export function useSeriesGroups(): ComputedRef<NameGroup[]> {
  const [data, analyses, files] = [useData(), useAnalyses(), useFileGroups()] as const
  return computed(() => [
    { title: 'Mixes', names: data.mixNames },
    { title: 'Built portfolios', names: analyses.builtNames },
    ...files.value,
  ])
}

/** A name is shown if it holds every word of the filter, in any order, and `isWanted` agrees. */
export function useNameFilter(
  groups: () => readonly NameGroup[],
  isWanted: (name: string) => boolean = () => true,
) {
  const filter = ref('')
  const isLong = computed(() => namesOfGroups(groups()).length >= FILTER_FROM)
  const shown = computed((): NameGroup[] => {
    const words = filter.value.toLowerCase().split(/\s+/)
    const matches = (name: string): boolean =>
      !isLong.value || (isWanted(name) && words.every((word) => name.toLowerCase().includes(word)))
    return groups()
      .map(({ title, names }) => ({ title, names: names.filter(matches) }))
      .filter(({ names }) => names.length > 0)
  })
  return { filter, isLong, shown }
}
