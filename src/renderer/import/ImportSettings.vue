<script setup lang="ts">
import { computed } from 'vue'
import type { DateSpan } from '@core/data/inspection'
import {
  ENCODING_WORDS,
  ENCODINGS,
  FINANCIAL_YEARS,
  TARGET_FREQUENCIES,
  type DateOrder,
  type DecimalMark,
} from '@core/import/model/table'
import { countOf } from '@core/text'
import { choicesOf, type Choice } from '../controls/choices'
import SelectField from '../controls/SelectField.vue'
import type { DataSource } from '../stores/data'
import { FOR_ANOTHER_TABLE, FOR_OTHER_HEADINGS, useDrafts } from '../stores/drafts'
import { UNIT_CHOICES } from './units'

const { draft } = defineProps<{ draft: DataSource }>()
defineEmits<{ another: [] }>()
const { change } = useDrafts()

const AUTOMATIC = { value: undefined, label: 'Automatic' }
const DATE_ORDERS: Choice<DateOrder | undefined>[] = [
  AUTOMATIC,
  { value: 'dmy', label: 'Day first (31/01)' },
  { value: 'mdy', label: 'Month first (01/31)' },
  { value: 'ymd', label: 'Year first (24/01/31)' },
]
const DECIMAL_MARKS: Choice<DecimalMark | undefined>[] = [
  AUTOMATIC,
  { value: 'point', label: 'Point (1.5)' },
  { value: 'comma', label: 'Comma (1,5)' },
]
const FREQUENCIES = [
  { value: undefined, label: 'As in the file' },
  ...choicesOf(TARGET_FREQUENCIES, (frequency) => `Compound to ${frequency}`),
]
const REPEATS = [
  { value: undefined, label: 'Choose…' },
  { value: 'first', label: 'Keep the first row' },
  { value: 'last', label: 'Keep the last row' },
] as const
const YEAR_LABELS = [
  AUTOMATIC,
  { value: 'start', label: 'Year of its start' },
  { value: 'end', label: 'Year of its end' },
] as const
const ALPHABETS = [AUTOMATIC, ...choicesOf(ENCODINGS, (encoding) => ENCODING_WORDS[encoding])]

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
    <SelectField
      label="Table"
      :choices="tables"
      :model-value="draft.preview.table"
      @update:model-value="change(draft, { ...FOR_ANOTHER_TABLE, table: $event })"
    />
    <SelectField
      label="Unit of all series"
      :choices="[{ value: undefined, label: 'As shown below' }, ...UNIT_CHOICES]"
      :model-value="typeof draft.entry.values === 'string' ? draft.entry.values : undefined"
      @update:model-value="change(draft, { values: $event })"
    />
    <SelectField
      label="Frequency"
      :choices="FREQUENCIES"
      :invalid="asks('frequency')"
      :model-value="draft.entry.frequency"
      @update:model-value="change(draft, { frequency: $event })"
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
    <SelectField
      v-if="draft.entry.repeatedDates || asks('repeatedDates')"
      label="Repeated dates"
      :choices="REPEATS"
      :invalid="asks('repeatedDates')"
      :model-value="draft.entry.repeatedDates"
      @update:model-value="change(draft, { repeatedDates: $event })"
    />
    <SelectField
      v-if="draft.entry.yearLabel || asks('yearLabel') || hasFinancialYears"
      label="A financial year is named by"
      :choices="YEAR_LABELS"
      :invalid="asks('yearLabel')"
      :model-value="draft.entry.yearLabel"
      @update:model-value="change(draft, { yearLabel: $event })"
    />
    <SelectField
      v-if="draft.entry.encoding || draft.preview.sheets.some(({ encodingIsGuessed }) => encodingIsGuessed)"
      label="Alphabet of the names"
      :choices="ALPHABETS"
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
