<script setup lang="ts">
import CheckField from '../controls/CheckField.vue'
import { useAnalyses } from '../stores/analyses'
import type { RunState } from '../stores/liveAnalysis'
import { useTitles } from '../workbench/useTitles'

const analyses = useAnalyses()
const titles = useTitles()

const REMARKS: Partial<Record<RunState['status'], string>> = {
  failed: 'It cannot run, and the report will say so.',
  waiting: 'It has not been run, and the report will say so.',
}
</script>

<template>
  <fieldset>
    <legend>Analyses to include</legend>
    <div class="check-list stack">
      <CheckField
        v-for="({ id, options, state }, index) in analyses.all"
        :key="id"
        :label="titles[index]"
        :help="REMARKS[state.status]"
        :model-value="options.inReport !== false"
        @update:model-value="options.inReport = $event ? undefined : false"
      />
    </div>
  </fieldset>
</template>

<style scoped>
.check-list {
  gap: 5px;
  max-height: 30vh;
}
</style>
