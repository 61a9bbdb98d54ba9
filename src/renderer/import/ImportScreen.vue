<script setup lang="ts">
import { computed, ref } from 'vue'
import { countOf } from '@core/text'
import { namesIn } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import ImportSettings from './ImportSettings.vue'
import OpenFilesButton from './OpenFilesButton.vue'
import PreviewTable from './PreviewTable.vue'

const store = useDrafts()
const chosen = ref(0)
const shown = computed(() => Math.min(chosen.value, store.drafts.length - 1))
const draft = computed(() => store.drafts[shown.value])
const blocked = computed(() => store.drafts.find((_, index) => store.obstacles[index] !== undefined))
const status = computed(() => {
  if (store.isBusy) return 'Reading…'
  if (blocked.value) return `${blocked.value.entry.file} needs your attention first.`
  return `${store.drafts.flatMap(namesIn).length} series from ${countOf(store.drafts.length, 'file')}`
})
</script>

<template>
  <main class="import">
    <header>
      <h1>Check how your data are read</h1>
      <p class="muted">A wrong unit or date gives a wrong verdict, so look before you import.</p>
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
        <OpenFilesButton class="link">Add files…</OpenFilesButton>
      </nav>
    </header>
    <section v-if="draft" :key="draft.id" class="body stack" :aria-label="draft.entry.file">
      <ImportSettings :draft="draft" />
      <p v-if="store.obstacles[shown] && !store.isBusy" class="problem" role="alert">
        {{ store.obstacles[shown] }}
      </p>
      <PreviewTable v-model="draft.entry.columns" :draft="draft" />
      <p v-for="warning in draft.preview.facts.warnings" :key="warning" class="muted">Note: {{ warning }}</p>
    </section>
    <footer class="row">
      <button v-if="store.drafts.length > 1" @click="store.discard([draft.id])">Leave out this file</button>
      <p class="muted clipped" role="status">{{ status }}</p>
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
