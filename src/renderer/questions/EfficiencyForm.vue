<script setup lang="ts">
import { computed } from 'vue'
import { CRITERION_WORDS } from '@core/dominance/criteria'
import { choicesOf } from '../controls/choices'
import MixEditor from '../controls/MixEditor.vue'
import SelectField from '../controls/SelectField.vue'
import SeriesPicker from '../controls/SeriesPicker.vue'
import { useData } from '../stores/data'
import type { OptionsOf } from './options'
import SampleFields from './SampleFields.vue'
import TestFields from './TestFields.vue'

const options = defineModel<OptionsOf<'efficiency'>>({ required: true })
const data = useData()

const benchmarks = computed(() => [
  ...choicesOf(data.seriesNames),
  { value: null, label: 'A mix of my own…' },
])
const benchmark = computed({
  get: () => (typeof options.value.benchmark === 'string' ? options.value.benchmark : null),
  set: (name) => (options.value.benchmark = name ?? { name: 'My portfolio', weights: {} }),
})
</script>

<template>
  <SelectField
    v-model="benchmark"
    label="Portfolio to test"
    :choices="benchmarks"
    :help="`For every ${CRITERION_WORDS[2].investor} (${CRITERION_WORDS[2].technical}).`"
  />
  <MixEditor v-if="typeof options.benchmark !== 'string'" v-model="options.benchmark" />
  <SeriesPicker v-model="options.assets" label="Assets that may be mixed" />
  <SampleFields v-model="options" />
  <TestFields v-model="options" />
</template>
