<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import { plain, request, saveFile } from '../host/request'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'
import { useNotices } from '../stores/notices'

const data = useData()
const analyses = useAnalyses()
const notices = useNotices()

const running = shallowRef<AbortController>()
const status = ref('')
const study = () => plain({ data: data.entries, analyses: analyses.all.map(({ options }) => options) })
watch(
  () => JSON.stringify(study()),
  () => (status.value = ''),
)

async function exportReport(): Promise<void> {
  const { signal } = (running.value = new AbortController())
  const onProgress = (share: number): void =>
    void (status.value = `Preparing the report… ${Math.floor(share * 100)}%`)
  let isSaved = false
  status.value = 'Preparing the report…'
  await notices.attempt(async () => {
    const bytes = await request('report', study(), { signal, onProgress })
    isSaved = await saveFile({ name: 'Dominance report.html', bytes })
  })
  status.value = isSaved ? 'The report is saved.' : ''
  running.value = undefined
}
</script>

<template>
  <div class="export stack">
    <p class="help" role="status">{{ status }}</p>
    <button v-if="running" @click="running.abort()">Cancel the export</button>
    <button
      v-else
      class="primary"
      :disabled="analyses.all.length === 0 || data.sources.length === 0"
      @click="exportReport"
    >
      Export report…
    </button>
  </div>
</template>

<style scoped>
.export {
  gap: 4px;
  padding: 6px 10px 12px;
}
</style>
