<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCell } from '@core/document/format'
import { classOfColumn, type TableBlock } from '@core/document/model'
import { formatCount } from '@core/text'
import TableCaption from './TableCaption.vue'

const ROWS_AT_FIRST = 20

const { table } = defineProps<{ table: TableBlock }>()
const showsAll = ref(false)
const rows = computed(() => (showsAll.value ? table.rows : table.rows.slice(0, ROWS_AT_FIRST)))
const classes = computed(() => table.columns.map((_, column) => classOfColumn(table, column)))
</script>

<template>
  <div class="table">
    <table :aria-label="table.title">
      <TableCaption :title="table.title" :tables="() => [table]" />
      <thead>
        <tr>
          <th v-for="(label, column) in table.columns" :key="column" scope="col" :class="classes[column]">
            {{ label }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in rows" :key="row">
          <td v-for="(cell, column) in cells" :key="column" :class="classes[column]">
            {{ formatCell(cell) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <button v-if="table.rows.length > ROWS_AT_FIRST" class="link" @click="showsAll = !showsAll">
    {{ showsAll ? 'Show fewer rows' : `Show all ${formatCount(table.rows.length)} rows` }}
  </button>
  <p v-if="table.note" class="table-note">{{ table.note }}</p>
</template>
