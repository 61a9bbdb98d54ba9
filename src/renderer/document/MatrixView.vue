<script setup lang="ts">
import {
  describeCell,
  isCompact,
  isDense,
  tablesOfMatrix,
  textOfCell,
  toneOfCell,
} from '@core/document/matrix'
import type { MatrixBlock } from '@core/document/model'
import TableCaption from './TableCaption.vue'

const { matrix } = defineProps<{ matrix: MatrixBlock }>()
const emit = defineEmits<{ pick: [pair: [string, string]] }>()

function pick(row: number, column: number): void {
  if (row !== column) emit('pick', [matrix.labels[row], matrix.labels[column]])
}
</script>

<template>
  <div class="table">
    <table
      class="matrix"
      :class="{ compact: isCompact(matrix), dense: isDense(matrix) }"
      :aria-label="matrix.title"
    >
      <TableCaption :title="matrix.title" :tables="() => tablesOfMatrix(matrix)" />
      <thead>
        <tr>
          <td class="corner" />
          <th v-for="label in matrix.labels" :key="label" scope="col">
            <span>{{ label }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(label, row) in matrix.labels" :key="label">
          <th scope="row">
            <span>{{ label }}</span>
          </th>
          <td
            v-for="(_, column) in matrix.labels"
            :key="column"
            :class="toneOfCell(matrix, row, column)"
            :title="describeCell(matrix, row, column)"
            @click="pick(row, column)"
            v-text="textOfCell(matrix, row, column)"
          />
        </tr>
      </tbody>
    </table>
  </div>
  <ul class="legend">
    <li v-for="{ tone, symbol, text } in matrix.legend" :key="text">
      <span :class="tone">{{ symbol }}</span> {{ text }}
    </li>
  </ul>
  <p class="table-note">{{ matrix.note }} Click a cell to chart its pair below.</p>
</template>

<style scoped>
/* A large matrix scrolls in its own box, while its headings stay in view. */
.table {
  max-height: 470px;
}
thead,
tbody th {
  position: sticky;
  background: var(--page);
}
thead {
  z-index: 1;
  top: 0;
}
tbody th {
  left: 0;
}
td:not(:empty):hover {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
  cursor: pointer;
}
</style>
