<script setup lang="ts">
import { computed } from 'vue'
import type { DateOrder, DecimalMark } from '@core/import/table'
import { countOf } from '@core/text'
import type { Choice } from '../controls/choices'
import SelectField from '../controls/SelectField.vue'
import type { DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { UNIT_CHOICES } from './units'

const { draft } = defineProps<{ draft: DataSource }>()
const { change } = useDrafts()

const DATE_ORDERS: Choice<DateOrder | undefined>[] = [
  { value: undefined, label: 'Automatic' },
  { value: 'dmy', label: 'Day first (31/01)' },
  { value: 'mdy', label: 'Month first (01/31)' },
]
const DECIMAL_MARKS: Choice<DecimalMark | undefined>[] = [
  { value: undefined, label: 'Automatic' },
  { value: 'point', label: 'Point (1.5)' },
  { value: 'comma', label: 'Comma (1,5)' },
]

const tables = computed(() => draft.preview.titles.map((label, value) => ({ value, label })))
const asks = (wanted: string): boolean => draft.preview.problems.some(({ setting }) => setting === wanted)
const summary = computed(() => {
  const { rows, frequency, firstDate, lastDate } = draft.preview.facts
  return `${countOf(rows, `${frequency} row`)}${firstDate === null ? '' : `, ${firstDate} to ${lastDate}`}`
})
</script>

<template>
  <div class="settings">
    <SelectField
      label="Table"
      :choices="tables"
      :model-value="draft.preview.table"
      @update:model-value="change(draft, { table: $event, columns: undefined, values: undefined })"
    />
    <SelectField
      label="Unit of all series"
      :choices="[{ value: undefined, label: 'As shown below' }, ...UNIT_CHOICES]"
      :model-value="typeof draft.entry.values === 'string' ? draft.entry.values : undefined"
      @update:model-value="change(draft, { values: $event })"
    />
    <SelectField
      label="Date order"
      :choices="DATE_ORDERS"
      :invalid="asks('dateOrder')"
      :model-value="draft.entry.dateOrder"
      @update:model-value="change(draft, { dateOrder: $event })"
    />
    <SelectField
      label="Decimal mark"
      :choices="DECIMAL_MARKS"
      :invalid="asks('decimalMark')"
      :model-value="draft.entry.decimalMark"
      @update:model-value="change(draft, { decimalMark: $event })"
    />
  </div>
  <p>
    <strong>{{ summary }}</strong>
  </p>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: minmax(200px, 400px) repeat(3, 170px);
  gap: 14px;
}
</style>
