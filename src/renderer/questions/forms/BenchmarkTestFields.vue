<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import BenchmarkField from '../../controls/BenchmarkField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import LimitFields from '../limits/LimitFields.vue'

const options = defineModel<OptionsOf<'efficiency' | 'admissibility'>>({ required: true })
</script>

<template>
  <BenchmarkField
    :model-value="options.benchmark"
    label="Portfolio to test"
    @update:model-value="options.benchmark = $event ?? options.benchmark"
  />
  <SeriesPicker v-model="options.assets" label="Assets that may be mixed" />
  <LimitFields v-model="options" />
</template>
