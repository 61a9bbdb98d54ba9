<script setup lang="ts">
import { computed, ref } from 'vue'
import { namesOfGroups, useNameFilter, type NameGroup } from './nameGroups'

const {
  groups,
  chosen,
  passedOver = [],
} = defineProps<{
  groups: readonly NameGroup[]
  chosen: readonly unknown[]
  /** The names that “All” does not tick. */
  passedOver?: readonly string[]
}>()
defineEmits<{ tick: [names: readonly string[]]; untick: [names: readonly string[]] }>()

/** The names that were ticked when the user asked for those alone. One that is unticked then stays in view. */
const only = ref<readonly unknown[]>()
const { filter, isLong, shown } = useNameFilter(
  () => groups,
  (name) => !only.value || only.value.includes(name) || chosen.includes(name),
)
const isNarrowed = computed(() => namesOfGroups(shown.value).length < namesOfGroups(groups).length)

const allOf = (names: readonly string[]): string[] => names.filter((name) => !passedOver.includes(name))

/** Short names, such as tickers, stand in more columns. */
function columnsFor(names: readonly string[]): number {
  const longest = Math.max(...names.map(({ length }) => length))
  return longest <= 4 ? 4 : longest <= 7 ? 3 : 2
}
</script>

<template>
  <div v-if="isLong" class="row">
    <input v-model="filter" type="search" placeholder="Find a series" aria-label="Find a series" />
    <label class="row only help">
      <input type="checkbox" :checked="only !== undefined" @change="only = only ? undefined : [...chosen]" />
      Only ticked
    </label>
  </div>
  <div class="check-list" :class="{ long: isLong }">
    <div v-for="({ title, names }, group) in shown" :key="group" role="group" :aria-label="title">
      <div class="row heading">
        <span class="help clipped" :title="title">{{ title }}</span>
        <template v-if="names.length > 1">
          <button class="link" @click="$emit('tick', allOf(names))">
            {{ isNarrowed ? `All ${allOf(names).length}` : 'All' }}
          </button>
          <button class="link" @click="$emit('untick', names)">None</button>
        </template>
      </div>
      <div class="names" :style="{ '--columns': columnsFor(names) }">
        <label v-for="name in names" :key="name" class="row" :title="name">
          <input
            type="checkbox"
            :checked="chosen.includes(name)"
            @change="chosen.includes(name) ? $emit('untick', [name]) : $emit('tick', [name])"
          />
          <span class="clipped">{{ name }}</span>
        </label>
      </div>
    </div>
    <p v-if="shown.length === 0" class="help">No series to show.</p>
  </div>
</template>

<style scoped>
.only {
  flex: none;
  gap: 5px;
}
.long {
  max-height: max(178px, 36vh);
}
.heading {
  position: sticky;
  top: -4px;
  gap: 4px;
  background: var(--field);
}
.heading span {
  flex: 1;
}
.names {
  display: flex;
  flex-wrap: wrap;
  margin-bottom: 4px;
}
.names label {
  gap: 6px;
  min-width: calc(100% / var(--columns) - 0.1px);
  max-width: 100%;
  padding: 1px 6px 1px 0;
}
/* The heading must not cover a box that the keyboard moves to. */
.names input {
  scroll-margin-top: 26px;
}
</style>
