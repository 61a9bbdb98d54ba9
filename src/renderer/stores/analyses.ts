import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import {
  dataUsedBy,
  mixesBehind,
  namesUsedBy,
  partsOf,
  portfoliosBehind,
  withAllRenamed,
  withPartsRenamed,
  withRenamed,
} from '@core/analyses/built'
import type { AnalysisInput, OptionsOf } from '@core/analyses/registry'
import type { Removed } from '@core/data/options'
import { withoutLabels } from '@core/document/labels'
import { freeName } from '@core/text'
import type { RequestInput } from '@main/service/contract'
import { plain } from '../host/request'
import { isBacktest, outlinesOfBacktests } from '../questions/backtests'
import { withoutSource } from '../questions/series'
import { useData, type DataSource } from './data'
import { liveAnalysis, type LiveAnalysis } from './liveAnalysis'

export interface ListedAnalysis {
  id: number
  options: AnalysisInput
}

/** Portfolios are sent in sorted order, so that reordering the analyses runs nothing again. */
const sorted = (portfolios: readonly AnalysisInput[]): AnalysisInput[] =>
  portfolios.toSorted((one, other) => JSON.stringify(one).localeCompare(JSON.stringify(other)))

const usualNameOf = (portfolio: AnalysisInput): string =>
  isBacktest(portfolio) ? 'Backtested portfolio' : 'Built portfolio'

export const useAnalyses = defineStore('analyses', () => {
  const data = useData()
  const all = shallowRef<LiveAnalysis[]>([])
  const selectedId = ref<number>()
  const selected = computed(() => all.value.find(({ id }) => id === selectedId.value))
  const allOptions = computed(() => all.value.map(({ options }) => options))
  const listed = computed(() => all.value.map(({ id, options }): ListedAnalysis => ({ id, options })))
  let lastId = 0

  const namesBesides = (own?: AnalysisInput): string[] =>
    allOptions.value.flatMap(
      (options) => (options !== own && options.kind === 'portfolio' && options.name) || [],
    )
  /** The built portfolios that the selected analysis can use. */
  const builtNames = computed(() => namesBesides(selected.value?.options))

  /** Series, mixes and built portfolios share one set of names. */
  const takenNames = (own?: AnalysisInput): string[] => [
    ...data.seriesNames,
    ...data.mixNames,
    ...namesBesides(own),
  ]

  const freeNameFor = (portfolio: AnalysisInput, wanted = usualNameOf(portfolio)): string =>
    freeName(wanted, new Set(takenNames(portfolio)))

  /** Returns those of the names that were removed, and that nothing has taken since. */
  function removedAmong(names: readonly string[]): Removed[] {
    const named = data.removed.filter(({ name }) => names.includes(name))
    const taken = new Set(named.length > 0 ? takenNames() : [])
    return named.filter(({ name }) => !taken.has(name))
  }
  /** What was removed, although an analysis or a mix still names it. */
  const missed = computed(() =>
    removedAmong([...allOptions.value.flatMap(namesUsedBy), ...data.mixes.flatMap(partsOf)]),
  )

  /** Returns all that an analysis's numbers depend on. */
  function inputsOf(analysis: AnalysisInput): RequestInput<'run'> {
    const portfolios = portfoliosBehind(analysis, allOptions.value)
    const names = [analysis, ...portfolios].flatMap(namesUsedBy)
    const mixes = mixesBehind(names, data.mixes)
    return plain({
      data: dataUsedBy(analysis, data.entries),
      analysis: withoutLabels(analysis),
      portfolios: sorted(portfolios.map(withoutLabels)),
      mixes,
      removed: removedAmong([...names, ...mixes.flatMap(partsOf)]),
    })
  }

  /** Returns the request that runs an analysis. A backtest's tells of the others, for its warning on picking the best. */
  function runOf(analysis: AnalysisInput): RequestInput<'run'> {
    const inputs = inputsOf(analysis)
    if (!isBacktest(analysis)) return inputs
    const sent = [analysis, ...portfoliosBehind(analysis, allOptions.value)]
    const others = outlinesOfBacktests(allOptions.value.filter((options) => !sent.includes(options)))
    return { ...inputs, portfolios: [...(inputs.portfolios ?? []), ...plain(sorted(others))] }
  }

  // An analysis may have been waiting only because a portfolio that it names was still to be built.
  watch(
    () => all.value.filter(({ state }) => state.status === 'done').map(({ options }) => options),
    (done, before) => {
      const finished = done.filter((options) => !before.includes(options))
      for (const analysis of all.value.filter(({ state }) => state.status === 'waiting')) {
        const behind = portfoliosBehind(analysis.options, allOptions.value)
        if (behind.some((portfolio) => finished.includes(portfolio))) void analysis.run()
      }
    },
  )

  const listing = (options: AnalysisInput): ListedAnalysis => ({ id: ++lastId, options })

  /**
   * Replaces the list of analyses.
   * Those that stay keep their results, and the first id in `selectable` that still exists is selected.
   */
  function become(wanted: readonly ListedAnalysis[], selectable: readonly (number | undefined)[] = []): void {
    for (const analysis of all.value) if (!wanted.some(({ id }) => id === analysis.id)) analysis.dispose()
    all.value = wanted.map(({ id, options }) => {
      const live = all.value.find((other) => other.id === id)
      return live ? Object.assign(live, { options }) : liveAnalysis(id, options, { inputsOf, runOf })
    })
    selectedId.value = [...selectable, wanted.at(-1)?.id].find((one) => wanted.some(({ id }) => id === one))
  }

  function insert(options: AnalysisInput, place: number): void {
    const added = listing(options)
    become(listed.value.toSpliced(place, 0, added), [added.id])
  }

  function add(options: AnalysisInput): void {
    if (options.kind === 'portfolio') options.name ??= freeNameFor(options)
    insert(options, all.value.length)
  }

  function duplicate(analysis: LiveAnalysis): void {
    const copy = plain(analysis.options)
    if (copy.kind === 'portfolio') copy.name = freeNameFor(copy, copy.name)
    copy.title &&= freeName(copy.title, new Set(allOptions.value.flatMap(({ title }) => title ?? [])))
    insert(copy, all.value.indexOf(analysis) + 1)
  }

  function remove(analysis: LiveAnalysis): void {
    const place = all.value.indexOf(analysis)
    become(listed.value.toSpliced(place, 1), [selectedId.value, all.value.at(place + 1)?.id])
  }

  function moveTo(analysis: LiveAnalysis, place: number): void {
    all.value = all.value.filter((other) => other !== analysis).toSpliced(place, 0, analysis)
  }

  /** An analysis refers to a whole source by its position, so removing a source means adjusting those references. */
  function removeSource(source: DataSource): void {
    for (const analysis of all.value) analysis.options = withoutSource(analysis.options, data.sources, source)
    data.remove(source.id)
  }

  /** The analyses that use the portfolio are given its new name too. */
  function renamePortfolio(portfolio: OptionsOf<'portfolio'>, wanted?: string): void {
    const [before = '', name] = [portfolio.name, freeNameFor(portfolio, wanted)]
    for (const options of allOptions.value) Object.assign(options, withRenamed(options, before, name))
    portfolio.name = name
  }

  /** Makes the analyses and the mixes follow a change of names, given as old and new. Two may change places. */
  function followRenaming(renamed: ReadonlyMap<string, string>): void {
    const rename = (name: string): string => renamed.get(name) ?? name
    for (const options of allOptions.value) Object.assign(options, withAllRenamed(options, rename))
    data.mixes = data.mixes.map((mix) => withPartsRenamed(mix, rename))
  }

  return {
    all,
    selectedId,
    selected,
    builtNames,
    listed,
    missed,
    takenNames,
    followRenaming,
    runOf,
    listing,
    become,
    add,
    duplicate,
    remove,
    moveTo,
    removeSource,
    renamePortfolio,
  }
})
