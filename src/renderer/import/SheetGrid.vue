<script setup lang="ts">
import { computed, ref, watchPostEffect } from 'vue'
import { columnOfLetters, parseRange } from '@core/import/model/address'
import type { Placement, SheetView } from '@core/import/model/table'
import { countOf } from '@core/text'

const { sheet, placement } = defineProps<{ sheet: SheetView; placement: Placement }>()
defineEmits<{ place: [placement: Placement] }>()

const ROW_ABOVE_HEADINGS = 75

const area = computed(() => parseRange(placement.range ?? ''))
const columns = computed(() => sheet.letters.map((letters) => columnOfLetters(letters) ?? 0))

function classOf(row: number, at: number) {
  const { top = Infinity, bottom = 0, left = 0, right = 0 } = area.value ?? {}
  const isRead = row > top && row <= bottom + 1 && columns.value[at] >= left && columns.value[at] <= right
  return {
    read: isRead,
    marked: isRead && (row === placement.headerRow || sheet.letters[at] === placement.dateColumn),
  }
}

const frame = ref<HTMLElement>()
watchPostEffect(() => {
  const first = frame.value?.querySelector<HTMLElement>(`[data-row="${(area.value?.top ?? 0) + 1}"]`)
  frame.value?.scrollTo({ top: (first?.offsetTop ?? 0) - ROW_ABOVE_HEADINGS })
})
</script>

<template>
  <div ref="frame" class="frame" tabindex="0" role="group" aria-label="The cells as stored">
    <table>
      <thead>
        <tr>
          <td></td>
          <th v-for="letters in sheet.letters" :key="letters" scope="col">
            <button
              :aria-label="`Dates are in column ${letters}`"
              @click="$emit('place', { dateColumn: letters })"
            >
              {{ letters }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ number, cells }, index) in sheet.rows"
          :key="number"
          :data-row="number"
          :class="{ resumed: index > 0 && sheet.rows[index - 1].number < number - 1 }"
        >
          <th scope="row">
            <button
              :aria-label="`Headings are in row ${number}`"
              @click="$emit('place', { headerRow: number })"
            >
              {{ number }}
            </button>
          </th>
          <td
            v-for="(text, at) in cells"
            :key="at"
            class="clipped"
            :class="classOf(number, at)"
            :title="text"
          >
            {{ text }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="help">
    The sheet has {{ countOf(sheet.rowCount, 'row') }} and {{ countOf(sheet.columnCount, 'column') }}. Shaded
    cells are read, and the headings and dates are bold.
  </p>
</template>

<style scoped>
.frame {
  position: relative;
  align-self: start;
  max-width: 100%;
  max-height: 216px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
table {
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 0;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
}
tbody td {
  min-width: 104px;
  max-width: 104px;
  padding: 1px 6px;
  color: var(--muted);
}
thead,
tbody th {
  position: sticky;
  background: var(--panel);
}
thead {
  top: 0;
  z-index: 1;
}
tbody th {
  left: 0;
}
button {
  width: 100%;
  min-height: 0;
  padding: 2px 10px;
  border: 0;
  border-radius: 0;
  background: none;
  font-weight: 400;
}
tbody .read {
  color: inherit;
  background: color-mix(in srgb, var(--accent) 9%, transparent);
}
.marked {
  font-weight: 700;
}
.resumed :is(th, td) {
  border-top: 3px dotted var(--field-line);
}
</style>
