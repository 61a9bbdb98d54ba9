<script setup lang="ts">
import { REPORT_FORMATS, REPORT_WORDS } from '@core/document/fileKinds'
import { choicesOf } from '../controls/choices'
import SelectBox from '../controls/SelectBox.vue'
import CommandButton from '../shell/CommandButton.vue'
import { useReport } from '../stores/report'

const report = useReport()
const FORMATS = choicesOf(REPORT_FORMATS, (format) => `${REPORT_WORDS[format]} (.${format})`)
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
    <SelectBox v-model="report.format" aria-label="Report format" :choices="FORMATS" />
    <CommandButton command="export" class="primary" />
  </div>
</template>

<style scoped>
.export {
  gap: 6px;
  padding: 2px 10px 10px;
  border-top: 1px solid var(--line);
}
</style>
