<script setup lang="ts">
import { computed, ref } from 'vue'
import { countOf } from '@core/text'
import { PASTED_NAME } from '../project/opening'
import HelpLink from '../shell/HelpLink.vue'
import { namesIn } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import DataCheck from './DataCheck.vue'
import ImportNotes from './ImportNotes.vue'
import ImportSettings from './ImportSettings.vue'
import { inAppWords } from './messages'
import OpenFilesButton from './OpenFilesButton.vue'
import PlacementFields from './PlacementFields.vue'
import ReadingStatus from './ReadingStatus.vue'
import SeriesPreview from './SeriesPreview.vue'

const store = useDrafts()
const chosen = ref(0)
const shown = computed(() => Math.min(chosen.value, store.drafts.length - 1))
const draft = computed(() => store.drafts[shown.value])
const blocked = computed(() => store.drafts.find((_, index) => store.obstacles[index] !== undefined))
const status = computed(() => {
  if (blocked.value) return `${blocked.value.entry.file} needs your attention first.`
  const files = new Set(store.drafts.map(({ entry }) => entry.file))
  return `${countOf(store.drafts.flatMap(namesIn).length, 'series', 'series')} from ${countOf(files.size, 'file')}`
})

const pasteNotes = computed(() =>
  draft.value.entry.file.startsWith(PASTED_NAME)
    ? [
        'Excel copies numbers as it shows them, rounded. For every digit, show more decimals there or open the workbook itself.',
      ]
    : [],
)

async function addTable(): Promise<void> {
  await store.addAnotherTable(draft.value)
  chosen.value = store.drafts.length - 1
}
</script>

<template>
  <main class="import">
    <header>
      <h1 tabindex="-1">Check how your data are read</h1>
      <p class="muted">
        A wrong unit or date gives a wrong verdict, so look before you import.
        <HelpLink topic="data">How files are read</HelpLink>
      </p>
      <nav class="row" aria-label="Files">
        <button
          v-for="({ id, entry }, index) in store.drafts"
          :key="id"
          class="tab clipped"
          :aria-current="index === shown"
          @click="chosen = index"
        >
          <span v-if="store.obstacles[index]" class="flag" role="img" aria-label="Needs attention">!</span>
          {{ entry.file }}
        </button>
        <OpenFilesButton />
      </nav>
    </header>
    <section v-if="draft" :key="draft.id" class="body stack" :aria-label="draft.entry.file">
      <ImportSettings :draft="draft" @another="addTable" />
      <p v-if="store.obstacles[shown] && !store.isBusy" class="problem" role="alert">
        {{ store.obstacles[shown] }}
      </p>
      <DataCheck :draft="draft" />
      <ImportNotes
        :notes="[...pasteNotes, ...draft.preview.facts.warnings.map((warning) => inAppWords(warning, draft))]"
      />
      <PlacementFields :draft="draft" />
      <SeriesPreview v-if="draft.preview.columns.length > 0" v-model="draft.entry.columns" :draft="draft" />
    </section>
    <footer class="row">
      <button v-if="store.drafts.length > 1" @click="store.discard([draft.id])">Leave out this file</button>
      <p class="muted clipped" role="status">
        <ReadingStatus>{{ status }}</ReadingStatus>
      </p>
      <button @click="store.discard()">Cancel</button>
      <button class="primary" :disabled="store.isBusy || blocked !== undefined" @click="store.accept">
        Import
      </button>
    </footer>
  </main>
</template>

<style scoped>
.import {
  display: flex;
  flex-direction: column;
}
header {
  padding: 16px 24px 0;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
h1 {
  font-size: 19px;
}
nav {
  flex-wrap: wrap;
  margin-top: 10px;
}
.tab {
  max-width: 320px;
  border-width: 0 0 2px;
  border-color: transparent;
  border-radius: 0;
  background: none;
}
.tab[aria-current='true'] {
  border-color: var(--accent);
  font-weight: 600;
}
.flag {
  padding: 0 6px;
  border-radius: 9px;
  color: var(--page);
  background: var(--caution);
  font-weight: 700;
}
.body {
  flex: 1;
  padding: 16px 24px;
  overflow-y: auto;
}
footer {
  padding: 12px 24px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
footer p {
  flex: 1;
  text-align: right;
}
</style>
