<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import { effortOption } from '@core/portfolio/model/options'
import OptionField from '../../controls/OptionField.vue'
import CriterionFields from '../fields/CriterionFields.vue'
import RangeFields from '../fields/RangeFields.vue'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import TestFields from '../fields/TestFields.vue'
import BenchmarkTestFields from './BenchmarkTestFields.vue'

const options = defineModel<OptionsOf<'efficiency'>>({ required: true })
</script>

<template>
  <BenchmarkTestFields v-model="options" />
  <CriterionFields v-model="options" />
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options">
    <OptionField v-model="options.effort" :option="effortOption" />
    <template #more>
      <RangeFields v-model="options" />
    </template>
  </TestFields>
</template>
