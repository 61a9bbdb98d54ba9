<script setup lang="ts">
import { computed } from 'vue'
import type { SeriesChoice } from '@core/data/options'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'
import { choicesOf } from './choices'
import MixEditor from './MixEditor.vue'
import SelectField from './SelectField.vue'

const { isOptional } = defineProps<{ label: string; help?: string; isOptional?: boolean }>()
const series = defineModel<SeriesChoice>()
const data = useData()
const analyses = useAnalyses()

const choices = computed(() => [
  ...(isOptional ? [{ value: undefined, label: 'None' }] : []),
  ...choicesOf([...data.seriesNames, ...analyses.builtNames]),
  { value: null, label: 'A mix of my own…' },
])
const choice = computed({
  get: () => (typeof series.value === 'object' ? null : series.value),
  set: (name) => (series.value = name === null ? { name: 'My portfolio', weights: {} } : name),
})
</script>

<template>
  <SelectField v-model="choice" :label="label" :choices="choices" :help="help" />
  <MixEditor v-if="typeof series === 'object'" v-model="series" />
</template>
