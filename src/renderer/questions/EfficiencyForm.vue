<script setup lang="ts">
import { CRITERION_WORDS } from '@core/dominance/criteria'
import BenchmarkField from '../controls/BenchmarkField.vue'
import SeriesPicker from '../controls/SeriesPicker.vue'
import type { OptionsOf } from './options'
import SampleFields from './SampleFields.vue'
import TestFields from './TestFields.vue'

const options = defineModel<OptionsOf<'efficiency'>>({ required: true })
</script>

<template>
  <BenchmarkField
    :model-value="options.benchmark"
    label="Portfolio to test"
    :help="`For every ${CRITERION_WORDS[2].investor} (${CRITERION_WORDS[2].technical}).`"
    @update:model-value="options.benchmark = $event ?? options.benchmark"
  />
  <SeriesPicker v-model="options.assets" label="Assets that may be mixed" />
  <SampleFields v-model="options" />
  <TestFields v-model="options" />
</template>
