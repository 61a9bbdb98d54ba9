<script setup lang="ts">
import { computed, ref } from 'vue'
import type { SeriesChoice, SeriesList } from '@core/data/options'
import { freeName } from '@core/text'
import { nameOf, useChosen } from '../questions/series'
import { useAnalyses } from '../stores/analyses'
import { namesIn, useData } from '../stores/data'
import MixEditor from './MixEditor.vue'
import NameChecks from './NameChecks.vue'

const FILTER_FROM = 15

defineProps<{ label: string }>()
const list = defineModel<SeriesList>({ required: true })
const data = useData()
const analyses = useAnalyses()
const known = computed(() => [...data.seriesNames, ...analyses.builtNames])
const chosen = useChosen(() => list.value)
const filter = ref('')

const groups = computed(() => {
  const gone = chosen.value
    .filter((choice) => typeof choice === 'string')
    .filter((name) => !known.value.includes(name))
  const matches = (name: string): boolean => name.toLowerCase().includes(filter.value.toLowerCase())
  return [
    { title: 'No longer in the data', names: gone },
    { title: 'Built portfolios', names: analyses.builtNames },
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
  const name = freeName('Mix', new Set([...known.value, ...chosen.value.map(nameOf)]))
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
      <div class="check-list">
        <div v-for="({ title, names }, group) in groups" :key="group" role="group" :aria-label="title">
          <div class="row spread">
            <span class="help clipped" :title="title">{{ title }}</span>
            <button class="link" @click="toggle(names)">{{ areChosen(names) ? 'None' : 'All' }}</button>
          </div>
          <NameChecks :names="names" :chosen="chosen" @toggle="toggle([$event])" />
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
</style>
