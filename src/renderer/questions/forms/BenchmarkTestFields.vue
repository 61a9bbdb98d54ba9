<script setup lang="ts">
import { benchmarkTestShape } from '@core/analyses/benchmarkTest/options'
import type { OptionsOf } from '@core/analyses/registry'
import BenchmarkField from '../../controls/BenchmarkField.vue'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import LimitFields from '../limits/LimitFields.vue'

const options = defineModel<OptionsOf<'efficiency' | 'admissibility'>>({ required: true })
</script>

<template>
  <BenchmarkField
    :model-value="options.benchmark"
    :label="labelOf(benchmarkTestShape.benchmark)"
    @update:model-value="options.benchmark = $event ?? options.benchmark"
  />
  <SeriesPicker v-model="options.assets" :label="labelOf(benchmarkTestShape.assets)" />
  <LimitFields v-model="options" />
</template>
