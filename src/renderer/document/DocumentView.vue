<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { USER_NOTE_LEAD } from '@core/report/document/labels'
import type { Document, Offer } from '@core/report/document/model'
import ChartView from './ChartView.vue'
import MatrixView from './MatrixView.vue'
import TableView from './TableView.vue'

const { document } = defineProps<{ document: Document }>()
defineEmits<{ offer: [offer: Offer] }>()

const article = useTemplateRef<HTMLElement>('article')
const firstVerdict = computed(() => document.blocks.find(({ type }) => type === 'verdict'))
const hasWarnings = computed(() => document.blocks.some(({ type }) => type === 'notes'))

/** They stand after the charts and tables, several screens down. */
function goToWarnings(): void {
  const warnings = article.value?.querySelector<HTMLElement>('.notes')
  warnings?.focus({ preventScroll: true })
  warnings?.scrollIntoView({ block: 'center' })
}
</script>

<template>
  <article ref="article" class="document">
    <h2>{{ document.title }}</h2>
    <p class="subtitle">{{ document.subtitle }}</p>
    <template v-for="(block, index) in document.blocks" :key="index">
      <div
        v-if="block.type === 'verdict'"
        class="verdict"
        :class="block.tone"
        role="status"
        aria-label="Verdict"
      >
        <p class="sentence">{{ block.sentence }}</p>
        <p>{{ block.detail }}</p>
        <button v-if="hasWarnings && block === firstVerdict" class="link" @click="goToWarnings">
          Go to the warnings
        </button>
      </div>
      <h3 v-else-if="block.type === 'heading'">{{ block.text }}</h3>
      <p v-else-if="block.type === 'paragraph'">{{ block.text }}</p>
      <p v-else-if="block.type === 'userNote'" class="user-note">
        <strong>{{ USER_NOTE_LEAD }}</strong> {{ block.text }}
      </p>
      <ul v-else-if="block.type === 'notes'" class="notes" tabindex="-1">
        <li v-for="note in block.notes" :key="note">{{ note }}</li>
      </ul>
      <div v-else-if="block.type === 'charts'" class="charts">
        <ChartView v-for="(chart, position) in block.charts" :key="position" :chart="chart" />
      </div>
      <MatrixView
        v-else-if="block.type === 'matrix'"
        :matrix="block"
        @pick="$emit('offer', { kind: 'focus', pair: $event })"
      />
      <button v-else-if="block.type === 'offer'" @click="$emit('offer', block.offer)">
        {{ block.label }}
      </button>
      <TableView v-else :table="block" />
    </template>
  </article>
</template>

<style scoped>
article > button + button {
  margin-left: 8px;
}
</style>
