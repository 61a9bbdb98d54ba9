<script setup lang="ts">
import { computed } from 'vue'
import type { DataSource } from '../stores/data'
import ColumnPages from './ColumnPages.vue'
import { unsettledIn } from './picks'
import PreviewTable from './PreviewTable.vue'

const { draft } = defineProps<{ draft: DataSource }>()
const picks = defineModel<Record<string, string>>({ required: true })

const unsettled = computed(() => unsettledIn(draft).map(({ heading }) => heading))

function untick(headings: readonly string[]): void {
  const dropped = new Set(headings)
  picks.value = Object.fromEntries(Object.entries(picks.value).filter(([heading]) => !dropped.has(heading)))
}
</script>

<template>
  <ColumnPages
    v-slot="{ shown, matching }"
    :columns="draft.preview.columns"
    :unsettled="unsettled"
    @untick="untick"
  >
    <PreviewTable v-model="picks" :draft="draft" :columns="shown" :matching="matching" />
  </ColumnPages>
</template>
