<script setup lang="ts">
import { benchmarkTestShape } from '@core/analyses/benchmarkTest/options'
import type { OptionsOf } from '@core/analyses/registry'
import BenchmarkField from '../../controls/BenchmarkField.vue'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import LimitFields from '../limits/LimitFields.vue'
import UnheldParts from './UnheldParts.vue'
import { useBenchmark } from './useBenchmark'

const options = defineModel<OptionsOf<'efficiency' | 'admissibility'>>({ required: true })
const { setBenchmark, obstacles, addAssets } = useBenchmark(options)
</script>

<template>
  <BenchmarkField
    :model-value="options.benchmark"
    :label="labelOf(benchmarkTestShape.benchmark)"
    @update:model-value="$event && setBenchmark($event)"
  />
  <SeriesPicker
    v-model="options.assets"
    :label="labelOf(benchmarkTestShape.assets)"
    :risk-free="options.riskFree"
  />
  <UnheldParts :obstacles="obstacles" @add="addAssets" />
  <LimitFields v-model="options" />
</template>
