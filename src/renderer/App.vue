<script setup lang="ts">
import ImportScreen from './import/ImportScreen.vue'
import { useFileDrop } from './import/useFileDrop'
import StartScreen from './start/StartScreen.vue'
import { useAnalyses } from './stores/analyses'
import { useData } from './stores/data'
import { useDrafts } from './stores/drafts'
import { useNotices } from './stores/notices'
import WorkbenchScreen from './workbench/WorkbenchScreen.vue'

const data = useData()
const drafts = useDrafts()
const analyses = useAnalyses()
const notices = useNotices()
const { isOver, listeners } = useFileDrop(drafts.open)
</script>

<template>
  <div class="app" :class="{ dropping: isOver }" v-on="listeners">
    <div v-if="notices.messages.length > 0" class="problem row spread" role="alert">
      <div>
        <p v-for="message in notices.messages" :key="message">{{ message }}</p>
      </div>
      <button @click="notices.clear">Dismiss</button>
    </div>
    <ImportScreen v-if="drafts.drafts.length > 0" />
    <WorkbenchScreen v-else-if="data.sources.length > 0 || analyses.all.length > 0" />
    <StartScreen v-else />
  </div>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.app > :last-child {
  flex: 1;
  min-height: 0;
}
.problem button {
  flex: none;
}
.dropping::after {
  position: fixed;
  inset: 0;
  border: 3px solid var(--accent);
  content: '';
  pointer-events: none;
}
</style>
