import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { AnalysisInput } from '@core/analyses/registry'
import { useData } from './data'
import { liveAnalysis, type LiveAnalysis } from './liveAnalysis'

export const useAnalyses = defineStore('analyses', () => {
  const data = useData()
  const all = shallowRef<LiveAnalysis[]>([])
  const selectedId = ref<number>()
  const selected = computed(() => all.value.find(({ id }) => id === selectedId.value))
  let lastId = 0

  function add(options: AnalysisInput): void {
    selectedId.value = ++lastId
    all.value = [...all.value, liveAnalysis(lastId, options, () => data.entries)]
  }

  function remove(analysis: LiveAnalysis): void {
    analysis.dispose()
    all.value = all.value.filter((other) => other !== analysis)
    if (!selected.value) selectedId.value = all.value.at(-1)?.id
  }

  return { all, selectedId, selected, add, remove }
})
