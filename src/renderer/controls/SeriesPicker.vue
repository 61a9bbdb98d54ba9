<script setup lang="ts">
import { computed, ref } from 'vue'
import type { SeriesChoice, SeriesList } from '@core/data/options'
import { freeName } from '@core/text'
import { nameOf, useChosen } from '../questions/series'
import { namesIn, useData } from '../stores/data'
import MixEditor from './MixEditor.vue'

const FILTER_FROM = 15

defineProps<{ label: string }>()
const list = defineModel<SeriesList>({ required: true })
const data = useData()
const chosen = useChosen(() => list.value)
const filter = ref('')

const groups = computed(() => {
  const gone = chosen.value
    .filter((choice) => typeof choice === 'string')
    .filter((name) => !data.seriesNames.includes(name))
  const matches = (name: string): boolean => name.toLowerCase().includes(filter.value.toLowerCase())
  return [
    { title: 'No longer in the data', names: gone },
    ...data.sources.map((source) => ({ title: source.entry.file, names: namesIn(source) })),
  ]
    .map(({ title, names }) => ({ title, names: names.filter(matches) }))
    .filter(({ names }) => names.length > 0)
})

const areChosen = (names: string[]): boolean => names.every((name) => chosen.value.includes(name))

function toggle(names: string[]): void {
  const others = chosen.value.filter((choice) => typeof choice !== 'string' || !names.includes(choice))
  list.value = areChosen(names) ? others : [...others, ...names]
}

function addMix(): void {
  const name = freeName('Mix', new Set([...data.seriesNames, ...chosen.value.map(nameOf)]))
  list.value = [...chosen.value, { name, weights: {} }]
}

function replace(index: number, ...choices: SeriesChoice[]): void {
  list.value = chosen.value.toSpliced(index, 1, ...choices)
}
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <div class="picker stack">
      <input
        v-if="data.seriesNames.length >= FILTER_FROM"
        v-model="filter"
        type="search"
        placeholder="Find a series"
        aria-label="Find a series"
      />
      <div class="list">
        <div v-for="({ title, names }, group) in groups" :key="group" role="group" :aria-label="title">
          <div class="row spread">
            <span class="help clipped" :title="title">{{ title }}</span>
            <button class="link" @click="toggle(names)">{{ areChosen(names) ? 'None' : 'All' }}</button>
          </div>
          <div class="names">
            <label v-for="name in names" :key="name" class="row" :title="name">
              <input type="checkbox" :checked="areChosen([name])" @change="toggle([name])" />
              <span class="clipped">{{ name }}</span>
            </label>
          </div>
        </div>
      </div>
      <template v-for="(choice, index) in chosen" :key="index">
        <MixEditor
          v-if="typeof choice !== 'string'"
          :model-value="choice"
          @update:model-value="replace(index, $event)"
        >
          <button class="link" @click="replace(index)">Remove</button>
        </MixEditor>
      </template>
      <div class="row spread">
        <span class="help">{{ chosen.length }} chosen</span>
        <button class="link" @click="addMix">Add a mix of my own</button>
      </div>
    </div>
  </fieldset>
</template>

<style scoped>
.picker {
  gap: 5px;
}
.list {
  max-height: 178px;
  padding: 4px 8px;
  overflow-y: auto;
  border: 1px solid var(--field-line);
  border-radius: 4px;
  background: var(--field);
}
.names {
  display: flex;
  flex-wrap: wrap;
  margin-bottom: 4px;
}
label {
  gap: 6px;
  min-width: 50%;
  max-width: 100%;
  padding: 1px 6px 1px 0;
}
</style>
