<script setup lang="ts">
import { onUnmounted } from 'vue'
import CommandButton from '../shell/CommandButton.vue'
import { useReport } from '../stores/report'
import ExportDialog from './ExportDialog.vue'

const report = useReport()
onUnmounted(() => (report.isDialogOpen = false))
</script>

<template>
  <div class="export stack">
    <p class="help" role="status">
      <template v-if="report.running">
        Preparing the report…
        <template v-if="report.share > 0">{{ Math.floor(report.share * 100) }}%</template>
        <button class="link" @click="report.running.abort()">Cancel the export</button>
      </template>
    </p>
    <CommandButton command="export" class="primary" />
    <ExportDialog v-if="report.isDialogOpen" />
  </div>
</template>

<style scoped>
.export {
  gap: 6px;
  padding: 2px 10px 10px;
  border-top: 1px solid var(--line);
}
</style>
