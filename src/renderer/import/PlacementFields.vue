<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { readShape } from '@core/data/entry'
import { parseRange } from '@core/import/model/address'
import type { Placement } from '@core/import/model/table'
import { choicesOf } from '../controls/choices'
import type { TextFormat } from '../controls/formats'
import OptionField from '../controls/OptionField.vue'
import type { DataSource } from '../stores/data'
import { FOR_OTHER_HEADINGS, useDrafts } from '../stores/drafts'
import SheetGrid from './SheetGrid.vue'

const { draft } = defineProps<{ draft: DataSource }>()
const { change } = useDrafts()

const AUTOMATIC = {
  sheet: undefined,
  range: undefined,
  headerRow: undefined,
  dateColumn: undefined,
  idColumn: undefined,
}
const KEYS = Object.keys(AUTOMATIC) as (keyof Placement)[]
const RANGE: TextFormat<string> = {
  parse: (text) => (parseRange(text) ? text.toUpperCase() : null),
  show: String,
  hint: 'Type a range like B5:H200.',
}

const found = computed(() => draft.preview.facts.placement)
const sheet = computed(() => {
  const { sheets } = draft.preview
  return sheets.find(({ name }) => name === (draft.entry.sheet ?? found.value.sheet)) ?? sheets.at(0)
})
const sheetNames = computed(() => choicesOf(draft.preview.sheets.flatMap(({ name }) => name ?? [])))
const isByHand = computed(() => KEYS.some((key) => draft.entry[key] !== undefined))
const isAsked = computed(() =>
  draft.preview.problems.some(({ setting }) => KEYS.some((key) => key === setting)),
)

const isOpen = ref(isByHand.value)
watch(isAsked, (asked) => (isOpen.value ||= asked), { immediate: true })

function place(placement: Placement): void {
  void change(draft, {
    sheet: sheet.value?.name,
    ...placement,
    table: undefined,
    ...FOR_OTHER_HEADINGS,
  })
}
</script>

<template>
  <details :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>Pick the table by hand</summary>
    <div v-if="isOpen" class="stack">
      <div class="fields">
        <OptionField
          v-if="sheetNames.length > 0"
          :option="readShape.sheet"
          :choices="sheetNames"
          :model-value="sheet?.name"
          @update:model-value="place({ ...AUTOMATIC, sheet: $event })"
        />
        <OptionField
          :option="readShape.range"
          :placeholder="found.range"
          :format="RANGE"
          :model-value="draft.entry.range"
          @update:model-value="place({ range: $event })"
        />
        <OptionField
          :option="readShape.headerRow"
          :placeholder="found.headerRow?.toString()"
          :model-value="draft.entry.headerRow"
          @update:model-value="place({ headerRow: $event })"
        />
        <OptionField
          :option="readShape.dateColumn"
          :placeholder="found.dateColumn"
          :model-value="draft.entry.dateColumn"
          @update:model-value="place({ dateColumn: $event })"
        />
        <OptionField
          :option="readShape.idColumn"
          :placeholder="found.idColumn"
          :model-value="draft.entry.idColumn"
          @update:model-value="place({ idColumn: $event })"
        />
        <button v-if="isByHand" @click="place(AUTOMATIC)">Back to automatic</button>
      </div>
      <SheetGrid v-if="sheet" :sheet="sheet" :placement="found" @place="place" />
    </div>
  </details>
</template>

<style scoped>
.fields {
  display: flex;
  align-items: start;
  gap: 14px;
}
.fields > div {
  flex: 0 1 200px;
}
.fields button {
  flex: none;
  margin-top: 22px;
}
</style>
