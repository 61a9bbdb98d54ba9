import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { portfoliosBehind, withRenamed } from '@core/analyses/built'
import type { AnalysisInput } from '@core/analyses/registry'
import { freeName } from '@core/text'
import type { RequestInput } from '@main/service/contract'
import { plain } from '../host/request'
import type { OptionsOf } from '../questions/options'
import { useData } from './data'
import { liveAnalysis, type LiveAnalysis } from './liveAnalysis'

export const useAnalyses = defineStore('analyses', () => {
  const data = useData()
  const all = shallowRef<LiveAnalysis[]>([])
  const selectedId = ref<number>()
  const selected = computed(() => all.value.find(({ id }) => id === selectedId.value))
  const allOptions = computed(() => all.value.map(({ options }) => options))
  let lastId = 0

  const namesBesides = (own?: AnalysisInput): string[] =>
    allOptions.value.flatMap(
      (options) => (options !== own && options.kind === 'portfolio' && options.name) || [],
    )
  /** The built portfolios that the selected analysis can use. */
  const builtNames = computed(() => namesBesides(selected.value?.options))

  const freeNameFor = (portfolio: AnalysisInput, wanted = 'Built portfolio'): string =>
    freeName(wanted, new Set([...data.seriesNames, ...namesBesides(portfolio)]))

  /** All that an analysis's result depends on. */
  const runOf = (analysis: AnalysisInput): RequestInput<'run'> =>
    plain({ data: data.entries, analysis, portfolios: portfoliosBehind(analysis, allOptions.value) })

  function add(options: AnalysisInput): void {
    if (options.kind === 'portfolio') options.name ??= freeNameFor(options)
    selectedId.value = ++lastId
    all.value = [...all.value, liveAnalysis(lastId, options, runOf)]
  }

  function remove(analysis: LiveAnalysis): void {
    analysis.dispose()
    all.value = all.value.filter((other) => other !== analysis)
    if (!selected.value) selectedId.value = all.value.at(-1)?.id
  }

  /** The analyses that use the portfolio follow it. */
  function renamePortfolio(portfolio: OptionsOf<'portfolio'>, wanted?: string): void {
    const [before = '', name] = [portfolio.name, freeNameFor(portfolio, wanted)]
    for (const options of allOptions.value) Object.assign(options, withRenamed(options, before, name))
    portfolio.name = name
  }

  return { all, selectedId, selected, builtNames, runOf, add, remove, renamePortfolio }
})
