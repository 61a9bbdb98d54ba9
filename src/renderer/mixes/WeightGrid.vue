<script setup lang="ts">
import { useNameFilter, type NameGroup } from '../controls/nameGroups'
import type { MixDraft } from './useMixDraft'

const { groups, draft } = defineProps<{ groups: readonly NameGroup[]; draft: MixDraft }>()
const { filter, isLong, shown } = useNameFilter(() => groups)
</script>

<template>
  <input
    v-if="isLong"
    v-model="filter"
    type="search"
    placeholder="Find a series"
    aria-label="Find a series"
    @keydown.enter.prevent
  />
  <div class="grid">
    <div v-for="({ title, names }, group) in shown" :key="group" role="group" :aria-label="title">
      <p class="help clipped">{{ title }}</p>
      <div class="weights" :class="{ wide: names.some(({ length }) => length > 11) }">
        <label
          v-for="name in names"
          :key="name"
          class="row"
          :class="{ held: draft.parts.get(name)?.weight }"
          :title="name"
        >
          <input
            type="text"
            inputmode="decimal"
            :aria-label="`${name} (%)`"
            :aria-invalid="draft.parts.get(name)?.weight === null"
            :value="draft.parts.get(name)?.text"
            @input="draft.type(name, ($event.target as HTMLInputElement).value)"
          />
          <span class="clipped">{{ name }}</span>
        </label>
      </div>
    </div>
    <p v-if="shown.length === 0" class="help">No series to show.</p>
  </div>
</template>

<style scoped>
.grid {
  flex: 0 1 auto;
  min-height: 70px;
  padding: 4px 8px;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 4px;
}
input[type='search'] {
  flex: none;
}
.weights {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 4px 12px;
  margin: 2px 0 6px;
}
.wide {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
label input {
  flex: 0 0 58px;
  text-align: right;
}
.held {
  font-weight: 600;
}
</style>
