<script setup lang="ts">
import { computed } from 'vue'
import { dataEntrySchema } from '@core/data/entry'
import type { DateSpan } from '@core/data/inspection'
import { FINANCIAL_YEARS } from '@core/import/model/table'
import { countOf } from '@core/text'
import OptionField from '../controls/OptionField.vue'
import { labelOf } from '../controls/optionWords'
import type { DataSource } from '../stores/data'
import { FOR_ANOTHER_TABLE, FOR_OTHER_HEADINGS, useDrafts } from '../stores/drafts'

const { draft } = defineProps<{ draft: DataSource }>()
defineEmits<{ another: [] }>()
const { change } = useDrafts()

const { shape } = dataEntrySchema

const tables = computed(() => draft.preview.titles.map((label, value) => ({ value, label })))
const asks = (wanted: string): boolean => draft.preview.problems.some(({ setting }) => setting === wanted)
const hasFinancialYears = computed(() =>
  draft.preview.facts.warnings.some((note) => note.startsWith(FINANCIAL_YEARS)),
)

function describe({ rows, frequency, firstDate, lastDate }: DateSpan): string {
  return `${countOf(rows, `${frequency} row`)}${firstDate === null ? '' : `, ${firstDate} to ${lastDate}`}`
}
</script>

<template>
  <div class="settings">
    <OptionField
      :option="shape.table"
      :choices="tables"
      :model-value="draft.preview.table"
      @update:model-value="change(draft, { ...FOR_ANOTHER_TABLE, table: $event })"
    />
    <OptionField
      :label="`${labelOf(shape.values)} of all series`"
      :option="shape.values"
      :model-value="typeof draft.entry.values === 'string' ? draft.entry.values : undefined"
      @update:model-value="change(draft, { values: $event })"
    />
    <OptionField
      :option="shape.frequency"
      :invalid="asks('frequency')"
      :model-value="draft.entry.frequency"
      @update:model-value="change(draft, { frequency: $event })"
    />
    <OptionField
      :option="shape.dateOrder"
      :invalid="asks('dateOrder')"
      :model-value="draft.entry.dateOrder"
      @update:model-value="change(draft, { dateOrder: $event })"
    />
    <OptionField
      :option="shape.decimalMark"
      :invalid="asks('decimalMark')"
      :model-value="draft.entry.decimalMark"
      @update:model-value="change(draft, { decimalMark: $event })"
    />
    <OptionField
      v-if="draft.entry.repeatedDates || asks('repeatedDates')"
      :option="shape.repeatedDates"
      :invalid="asks('repeatedDates')"
      :model-value="draft.entry.repeatedDates"
      @update:model-value="change(draft, { repeatedDates: $event })"
    />
    <OptionField
      v-if="draft.entry.yearLabel || asks('yearLabel') || hasFinancialYears"
      :option="shape.yearLabel"
      :invalid="asks('yearLabel')"
      :model-value="draft.entry.yearLabel"
      @update:model-value="change(draft, { yearLabel: $event })"
    />
    <OptionField
      v-if="draft.entry.encoding || draft.preview.sheets.some(({ encodingIsGuessed }) => encodingIsGuessed)"
      :option="shape.encoding"
      :model-value="draft.entry.encoding"
      @update:model-value="change(draft, { ...FOR_OTHER_HEADINGS, encoding: $event })"
    />
  </div>
  <p v-if="tables.length > 0" class="row">
    <strong>{{ describe(draft.preview.facts) }}</strong>
    <strong v-if="draft.preview.compounded">→ {{ describe(draft.preview.compounded) }}</strong>
    <button v-if="tables.length > 1" class="link" @click="$emit('another')">
      Add another table of this file
    </button>
  </p>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: minmax(200px, 400px) repeat(4, minmax(130px, 180px));
  gap: 10px 14px;
}
</style>
