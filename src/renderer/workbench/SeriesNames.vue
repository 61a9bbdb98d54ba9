<script setup lang="ts">
import { computed, ref } from 'vue'
import { quote } from '@core/text'
import { namesOfGroups, useNameFilter } from '../controls/nameGroups'
import { namesIn, type DataSource } from '../stores/data'
import { useNames } from '../stores/names'
import { useNotices } from '../stores/notices'

const { source } = defineProps<{ source: DataSource }>()
const [names, notices] = [useNames(), useNotices()] as const
const { filter, isLong, shown } = useNameFilter(() => [{ title: '', names: namesIn(source) }])
const found = computed(() => new Set(namesOfGroups(shown.value)))
const refusal = ref<{ heading: string; reason: string }>()

function rename(heading: string, { target }: Event): void {
  const field = target as HTMLInputElement
  const [from, to] = [source.entry.columns[heading], field.value.trim()]
  const reason = to === '' ? 'A series needs a name.' : names.objectionTo(to, from)
  refusal.value = reason === undefined ? undefined : { heading, reason }
  field.value = reason === undefined ? to : from
  if (reason !== undefined || to === from) return
  names.renameSeries(source, from, to)
  notices.confirm(`${quote(from)} is now ${quote(to)}, wherever it is used.`)
}
</script>

<template>
  <div class="stack">
    <input
      v-if="isLong"
      v-model="filter"
      type="search"
      placeholder="Find a series"
      aria-label="Find a series to rename"
    />
    <div class="stack fields">
      <template v-for="(name, heading) in source.entry.columns" :key="heading">
        <div v-if="found.has(name)">
          <input
            type="text"
            :aria-label="`Name of ${heading}`"
            :title="`In the file: ${heading}`"
            :value="name"
            @change="rename(heading, $event)"
          />
          <p v-if="refusal?.heading === heading" class="help problem" role="alert">{{ refusal.reason }}</p>
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
.stack {
  gap: 3px;
}
.fields {
  max-height: 190px;
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
.problem {
  padding: 3px 6px;
  color: var(--text);
}
</style>
