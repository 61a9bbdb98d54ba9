<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ColumnPreview } from '@core/data/preview'
import { formatCount } from '@core/text'

/** More columns than this at once make the window slow. */
const PAGE = 30

const { columns, unsettled } = defineProps<{
  columns: readonly ColumnPreview[]
  unsettled: readonly string[]
}>()
defineEmits<{ untick: [headings: readonly string[]] }>()

const filter = ref('')
const onlyUnsettled = ref(false)
const page = ref(0)
watch([filter, onlyUnsettled], () => (page.value = 0))

const matching = computed(() => {
  const wanted = onlyUnsettled.value && unsettled.length > 0 ? new Set(unsettled) : undefined
  return columns.filter(
    ({ heading }) =>
      heading.toLowerCase().includes(filter.value.toLowerCase()) && (wanted?.has(heading) ?? true),
  )
})
const start = computed(
  () => Math.min(page.value, Math.max(0, Math.ceil(matching.value.length / PAGE) - 1)) * PAGE,
)
const shown = computed(() => matching.value.slice(start.value, start.value + PAGE))
</script>

<template>
  <div
    v-if="columns.length > PAGE || filter !== '' || (unsettled.length > 0 && columns.length > 6)"
    class="row pages"
  >
    <input v-model="filter" type="search" placeholder="Find a series" aria-label="Find a series" />
    <template v-if="matching.length > PAGE">
      <button :disabled="start === 0" @click="page = start / PAGE - 1">Previous</button>
      <button :disabled="start + PAGE >= matching.length" @click="page = start / PAGE + 1">Next</button>
    </template>
    <span class="muted">
      {{
        shown.length > 0
          ? `Series ${formatCount(start + 1)} to ${formatCount(start + shown.length)} of ${formatCount(matching.length)}`
          : 'No series matches.'
      }}
    </span>
    <template v-if="unsettled.length > 0">
      <label class="row"
        ><input v-model="onlyUnsettled" type="checkbox" /> Only those that need attention ({{
          unsettled.length
        }})</label
      >
      <button class="link" @click="$emit('untick', unsettled)">Untick them</button>
    </template>
  </div>
  <slot :shown="shown" :matching="matching" />
</template>

<style scoped>
.pages {
  flex-wrap: wrap;
}
input[type='search'] {
  width: 200px;
}
</style>
