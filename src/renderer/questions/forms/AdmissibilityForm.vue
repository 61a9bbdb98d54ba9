<script setup lang="ts">
import { admissibilitySchema } from '@core/analyses/admissibility/options'
import type { OptionsOf } from '@core/analyses/registry'
import { defaultMethodOf } from '@core/resampling/methods'
import OptionField from '../../controls/OptionField.vue'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import TestFields from '../fields/TestFields.vue'
import BenchmarkTestFields from './BenchmarkTestFields.vue'

const options = defineModel<OptionsOf<'admissibility'>>({ required: true })
const { shape } = admissibilitySchema

/** Changing the test resets the resampling, because each test has its own default method. */
const setTest = (test?: OptionsOf<'admissibility'>['test']): void =>
  void Object.assign(options.value, { test, resampling: {} })
</script>

<template>
  <BenchmarkTestFields v-model="options" />
  <div class="pair uneven">
    <OptionField v-model="options.criterion" :option="shape.criterion" />
    <OptionField v-model="options.riskAversion" :option="shape.riskAversion" />
  </div>
  <OptionField :option="shape.test" :model-value="options.test" @update:model-value="setTest" />
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options" :default-method="defaultMethodOf(options.test)">
    <OptionField v-if="options.test === 'lintonPostWhang'" v-model="options.effort" :option="shape.effort" />
  </TestFields>
</template>
