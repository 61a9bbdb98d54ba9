<script setup lang="ts">
import { USER_NOTE_LEAD } from '@core/document/labels'
import type { Offer, Section } from '@core/document/model'
import ChartView from './ChartView.vue'
import MatrixView from './MatrixView.vue'
import TableView from './TableView.vue'

defineProps<{ blocks: Section['blocks'] }>()
defineEmits<{ offer: [offer: Offer] }>()
</script>

<template>
  <template v-for="(block, index) in blocks" :key="index">
    <div
      v-if="block.type === 'verdict'"
      class="verdict"
      :class="block.tone"
      role="status"
      aria-label="Verdict"
    >
      <p class="sentence">{{ block.sentence }}</p>
      <p>{{ block.detail }}</p>
    </div>
    <p v-else-if="block.type === 'paragraph'">{{ block.text }}</p>
    <p v-else-if="block.type === 'userNote'" class="user-note">
      <strong>{{ USER_NOTE_LEAD }}</strong> {{ block.text }}
    </p>
    <ul v-else-if="block.type === 'notes'" class="notes">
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
    <button v-else-if="block.type === 'offer'" class="offer" @click="$emit('offer', block.offer)">
      {{ block.label }}
    </button>
    <TableView v-else :table="block" />
  </template>
</template>

<style scoped>
.offer + .offer {
  margin-left: 8px;
}
</style>
