<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { labelled } from '@core/document/labels'
import { takeOffer } from '../questions/offers'
import type { LiveAnalysis } from '../stores/liveAnalysis'
import RunProgress from './RunProgress.vue'

// The document view loads on demand, because it brings the chart library, which the first screens do not need.
const DocumentView = defineAsyncComponent(() => import('../document/DocumentView.vue'))

const { analysis } = defineProps<{ analysis: LiveAnalysis; isWide?: boolean }>()
const state = computed(() => analysis.state)
const document = computed(() => analysis.document && labelled(analysis.document, analysis.options))
const cancelled = computed(() => {
  if (analysis.isPartial) return 'Cancelled. The results are those that had arrived, and are not saved.'
  return analysis.document ? 'Cancelled. The dimmed results are for earlier options.' : 'Cancelled.'
})
</script>

<template>
  <main class="results" aria-label="Results" :aria-busy="state.status === 'running'">
    <RunProgress v-if="state.status === 'running'" class="bar" :running="state" @cancel="analysis.cancel" />
    <div v-else-if="state.status === 'cancelled'" class="bar row spread" role="status">
      <span>{{ cancelled }}</span>
      <button @click="analysis.run({ isAsked: true })">Run again</button>
    </div>
    <div class="page" :class="{ roomy: isWide }" tabindex="0" role="group" aria-label="The result">
      <div v-if="state.status === 'failed'" class="problem stack" role="alert">
        <strong>{{
          state.kind === 'input'
            ? 'This analysis cannot run yet.'
            : 'This analysis stopped. The others go on.'
        }}</strong>
        <p>{{ state.message }}</p>
        <button @click="analysis.run()">Try again</button>
      </div>
      <div v-else-if="state.status === 'waiting'" class="waiting stack" role="status">
        <strong>This analysis is a long one, so it starts only when you ask.</strong>
        <p>{{ state.message }}</p>
        <p v-if="document" class="muted">The dimmed results are for earlier options.</p>
        <button class="primary" @click="analysis.run({ isAsked: true })">Run</button>
      </div>
      <p v-else-if="state.status === 'running' && !analysis.document" class="muted">
        The verdict will appear here. You can change the options meanwhile.
      </p>
      <DocumentView
        v-if="document"
        :document="document"
        :class="{ stale: state.status !== 'done' && !analysis.isPartial }"
        @offer="state.status === 'done' && takeOffer(analysis.options, $event)"
      />
    </div>
  </main>
</template>

<style scoped>
.results {
  position: relative;
}
.page {
  height: 100%;
  padding: 16px 24px 64px;
  overflow-y: auto;
  outline-offset: -2px;
}
.page > * {
  max-width: 1000px;
}
.roomy > * {
  max-width: 1300px;
}
.bar {
  position: absolute;
  z-index: 1;
  inset: auto 0 0;
  padding: 8px 24px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
.problem,
.waiting {
  align-items: start;
  gap: 6px;
  padding: 14px;
  font-size: 14px;
}
.waiting {
  margin-bottom: 16px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--panel);
}
.stale {
  opacity: 0.4;
}
</style>
