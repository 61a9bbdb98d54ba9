<script setup lang="ts">
import { computed } from 'vue'
import type { ColumnPreview } from '@core/data/preview'
import { formatNumber } from '@core/document/format'
import { isReturn, type Unit } from '@core/import/model/table'
import SelectBox from '../controls/SelectBox.vue'
import type { DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import GrowthSketch from './GrowthSketch.vue'
import { UNIT_CHOICES } from './units'

const { draft, matching } = defineProps<{
  draft: DataSource
  /** The columns on the current page. */
  columns: readonly ColumnPreview[]
  /** The columns that match the search, on all pages. The box for all series ticks these. */
  matching: readonly ColumnPreview[]
}>()
/** Each ticked heading, with the name that its series gets. */
const picks = defineModel<Record<string, string>>({ required: true })
const { change } = useDrafts()

const nameOf = (heading: string): string | undefined =>
  Object.hasOwn(picks.value, heading) ? picks.value[heading] : undefined
const classOf = ({ heading }: ColumnPreview) => ({ unpicked: nameOf(heading) === undefined })
const allPicked = computed(() => matching.every(({ heading }) => nameOf(heading) !== undefined))

function pick(headings: string[], name: (heading: string) => string | undefined): void {
  const changed = new Set(headings)
  const names = draft.preview.columns.map(({ heading }) => [
    heading,
    changed.has(heading) ? name(heading) : nameOf(heading),
  ])
  picks.value = Object.fromEntries(names.filter((pair): pair is [string, string] => pair[1] !== undefined))
}

const toggle = (heading: string): void =>
  pick([heading], () => (nameOf(heading) === undefined ? heading : undefined))
const toggleAll = (): void =>
  pick(
    matching.map(({ heading }) => heading),
    (heading) => (allPicked.value ? undefined : (nameOf(heading) ?? heading)),
  )
const rename = (heading: string, { target }: Event): void =>
  pick([heading], () => (target as HTMLInputElement).value.trim())

const forEachColumn = <Value,>(value: Value): Record<string, Value> =>
  Object.fromEntries(draft.preview.columns.map(({ heading }) => [heading, value]))

function setUnit(heading: string, unit: Unit | null): void {
  const { values } = draft.entry
  const others = typeof values === 'string' ? forEachColumn(values) : values
  if (unit) void change(draft, { values: { ...others, [heading]: unit } })
}

function toggleExcess({ heading, remark }: ColumnPreview): void {
  const { excess } = draft.entry
  const others = typeof excess === 'boolean' ? forEachColumn(excess) : excess
  void change(draft, { excess: { ...others, [heading]: remark !== 'excess' } })
}

const stored = (value: number | null): string =>
  value === null ? 'missing' : String(Number(value.toPrecision(9)))
</script>

<template>
  <div class="sheet" tabindex="0" role="group" aria-label="The table as read">
    <table>
      <thead>
        <tr>
          <th scope="row">
            <label class="row"
              ><input type="checkbox" :checked="allPicked" @change="toggleAll" />
              {{ matching.length < draft.preview.columns.length ? 'All found' : 'All series' }}</label
            >
          </th>
          <th v-for="{ heading } in columns" :key="heading" scope="col">
            <label class="row" :title="heading">
              <input type="checkbox" :checked="nameOf(heading) !== undefined" @change="toggle(heading)" />
              <span class="clipped">{{ heading }}</span>
            </label>
          </th>
        </tr>
        <tr>
          <th scope="row">Name</th>
          <td v-for="{ heading } in columns" :key="heading">
            <input
              type="text"
              :aria-label="`Name of ${heading}`"
              :value="nameOf(heading)"
              :disabled="nameOf(heading) === undefined"
              @change="rename(heading, $event)"
            />
          </td>
        </tr>
        <tr>
          <th scope="row">Unit</th>
          <td v-for="{ heading, unit, problem } in columns" :key="heading">
            <SelectBox
              :aria-label="`Unit of ${heading}`"
              :aria-invalid="problem !== null && nameOf(heading) !== undefined"
              :choices="unit === null ? [{ value: null, label: 'Choose…' }, ...UNIT_CHOICES] : UNIT_CHOICES"
              :model-value="unit"
              @update:model-value="setUnit(heading, $event)"
            />
          </td>
        </tr>
        <tr>
          <th scope="row">Mean return</th>
          <td v-for="column in columns" :key="column.heading" :class="classOf(column)">
            {{ column.meanReturn === null ? '–' : `${formatNumber(column.meanReturn, 'statistic')}%` }}
            <div v-if="column.remark === 'derived'" class="help">Mkt-RF + RF</div>
            <label v-else-if="column.unit && isReturn(column.unit)" class="row help excess">
              <input
                type="checkbox"
                :aria-label="`${column.heading} is an excess return`"
                :checked="column.remark === 'excess'"
                @change="toggleExcess(column)"
              />
              Excess return
            </label>
          </td>
        </tr>
        <tr>
          <th scope="row" class="middle">Growth</th>
          <td v-for="{ heading, growth } in columns" :key="heading" class="middle">
            <GrowthSketch
              v-if="growth"
              :sketch="growth"
              :label="`Growth of ${heading}, on a logarithmic scale`"
            />
          </td>
        </tr>
        <tr>
          <th scope="row">Missing</th>
          <td v-for="column in columns" :key="column.heading" :class="classOf(column)">
            {{ formatNumber(column.missing, 'count')
            }}{{ column.holes > 0 ? ` (${formatNumber(column.holes, 'count')} inside)` : '' }}
          </td>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(date, row) in draft.preview.dates"
          :key="row"
          :class="{ resumed: row === draft.preview.skipAfter }"
        >
          <th scope="row">{{ date }}</th>
          <td v-for="column in columns" :key="column.heading" :class="classOf(column)">
            {{ stored(column.numbers[row]) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.sheet {
  flex: none;
  align-self: start;
  max-width: 100%;
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
table {
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}
th,
td {
  min-width: 166px;
  max-width: 166px;
  padding: 3px 8px;
  text-align: right;
  vertical-align: baseline;
}
thead :is(th, td) {
  background: var(--panel);
}
thead tr:first-child th {
  padding-top: 8px;
}
thead tr:last-child :is(th, td) {
  border-bottom: 1px solid var(--line);
}
th[scope='row'] {
  position: sticky;
  left: 0;
  min-width: 116px;
  border-right: 1px solid var(--line);
  background: var(--panel);
  font-weight: 400;
  text-align: left;
}
.resumed :is(th, td) {
  border-top: 3px dotted var(--field-line);
}
.excess {
  justify-content: end;
  gap: 4px;
}
.middle {
  vertical-align: middle;
}
.unpicked {
  color: var(--muted);
}
</style>
