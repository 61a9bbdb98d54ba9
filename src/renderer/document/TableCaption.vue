<script setup lang="ts">
import type { TableBlock } from '@core/document/model'
import { copyTables } from './copying'

defineProps<{ title: string; tables: () => TableBlock[] }>()
</script>

<template>
  <caption>
    {{
      title
    }}
    <button class="link" :aria-label="`Copy the table ${title}`" @click="copyTables(tables())">Copy</button>
  </caption>
</template>

<style scoped>
button {
  margin-left: 6px;
  font-weight: 400;
}
</style>
