<script setup lang="ts">
import { PRODUCT } from '@core/product'
import icon from '../../../resources/icon.svg'
import ReadingStatus from '../import/ReadingStatus.vue'
import { openExample } from '../project/opening'
import CommandButton from '../shell/CommandButton.vue'
import HelpLink from '../shell/HelpLink.vue'
import { useAnalyses } from '../stores/analyses'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'
import RecentProjects from './RecentProjects.vue'

const analyses = useAnalyses()
const drafts = useDrafts()
const notices = useNotices()
</script>

<template>
  <main>
    <div class="start">
      <header class="row">
        <img :src="icon" alt="" width="52" height="52" />
        <div>
          <h1 tabindex="-1">{{ PRODUCT.name }}</h1>
          <p class="muted">Does one investment beat another for a whole class of investors?</p>
        </div>
      </header>
      <div class="columns">
        <div class="ways stack">
          <section class="drop stack" aria-labelledby="drop-title">
            <h2 id="drop-title">Drop your files of returns or prices here</h2>
            <p class="muted">
              Workbooks, CSV and text files, exports from data vendors, and files from Kenneth French’s data
              library as you downloaded them. Several at once is fine, and so is a saved project.
            </p>
            <div class="row">
              <CommandButton command="open" class="primary">Open files…</CommandButton>
              <CommandButton command="pasteData" />
            </div>
          </section>
          <div class="row spread">
            <p class="muted">
              <strong>New here?</strong> Read
              <HelpLink topic="first-analysis">the ten-minute guide</HelpLink>, or see a result.
            </p>
            <button :disabled="drafts.isBusy" @click="openExample">Open the example</button>
          </div>
          <div class="row spread">
            <p class="muted"><strong>Many analyses?</strong> List them in a workbook, one to a row.</p>
            <CommandButton command="template">Save a template…</CommandButton>
          </div>
          <div class="row spread">
            <p class="muted"><strong>Can the tests be trusted?</strong> Try one on simulated data.</p>
            <button @click="analyses.add({ kind: 'simulation' })">Run a simulation</button>
          </div>
          <p class="help" role="status">
            <ReadingStatus>{{ notices.status || 'Your data stay on this computer.' }}</ReadingStatus>
          </p>
        </div>
        <RecentProjects />
      </div>
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  padding: 24px;
  overflow-y: auto;
}
.start {
  margin: auto;
  font-size: 14px;
}
header {
  gap: 16px;
  margin-bottom: 24px;
}
h1 {
  font-size: 24px;
}
h2 {
  font-size: 16px;
}
.columns {
  display: flex;
  gap: 32px;
}
.ways {
  gap: 16px;
  max-width: 600px;
}
strong {
  color: var(--text);
}
.spread button {
  flex: none;
  width: 166px;
}
.drop {
  align-items: center;
  padding: 44px 56px;
  border: 1.5px dashed var(--field-line);
  border-radius: 10px;
  background: var(--panel);
  text-align: center;
}
</style>
