<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { REPORT_FORMATS, REPORT_WORDS } from '@core/document/fileKinds'
import { letterheadSchema, today, usualTitle } from '@core/document/options'
import { choicesOf } from '../controls/choices'
import OptionField from '../controls/OptionField.vue'
import SelectField from '../controls/SelectField.vue'
import { useAnalyses } from '../stores/analyses'
import { useLetterhead } from '../stores/letterhead'
import { useReport } from '../stores/report'
import AnalysisChecks from './AnalysisChecks.vue'
import LogoField from './LogoField.vue'
import ReportPreview from './ReportPreview.vue'

const [report, letterhead, analyses] = [useReport(), useLetterhead(), useAnalyses()] as const
const { shape } = letterheadSchema
const FORMATS = choicesOf(REPORT_FORMATS, (format) => `${REPORT_WORDS[format]} (.${format})`)
const KINDS = [
  { value: true, label: 'Briefing' },
  { value: false, label: 'Full report' },
]
const isEmpty = computed(() => analyses.all.every(({ options }) => options.inReport === false))

const dialog = useTemplateRef<HTMLDialogElement>('dialog')
onMounted(() => dialog.value?.showModal())
// Closing it, rather than only removing it, gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" aria-labelledby="export-title" @close="report.isDialogOpen = false">
    <div class="settings stack">
      <h2 id="export-title">Export a report</h2>
      <div class="pair">
        <SelectField v-model="report.isBrief" label="Kind of report" :choices="KINDS" />
        <SelectField v-model="report.format" label="Report format" :choices="FORMATS" />
      </div>
      <p class="help kind">
        {{
          report.isBrief
            ? 'A page for each analysis, for those who decide.'
            : 'The briefing, then the evidence, the method and the data.'
        }}
      </p>
      <AnalysisChecks />
      <OptionField
        v-model="letterhead.fields.title"
        :option="shape.title"
        :placeholder="usualTitle(report.isBrief)"
      />
      <div class="pair">
        <OptionField v-model="letterhead.fields.author" :option="shape.author" />
        <OptionField v-model="letterhead.fields.date" :option="shape.date" :placeholder="today()" />
      </div>
      <LogoField v-model="letterhead.fields.logo" />
      <div class="row buttons">
        <button class="primary" :disabled="isEmpty" @click="report.exportReport">Save the report…</button>
        <button @click="report.isDialogOpen = false">Close</button>
      </div>
    </div>
    <p v-if="isEmpty" class="empty muted" role="status">Tick at least one analysis.</p>
    <ReportPreview v-else />
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  grid-template: minmax(0, 1fr) / 380px minmax(0, 1fr);
  width: min(1100px, 96vw);
  max-width: none;
  height: min(960px, 94vh);
  padding: 0;
}
.settings {
  padding: 20px;
  overflow-y: auto;
}
.kind {
  margin-top: -8px;
}
.buttons {
  margin-top: auto;
}
.empty {
  padding: 20px;
  background: var(--rail);
}
</style>
