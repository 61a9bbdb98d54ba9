<script setup lang="ts">
import { describeSchema } from '@core/analyses/describe/options'
import type { OptionsOf } from '@core/analyses/registry'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import SampleFields from '../fields/SampleFields.vue'

const options = defineModel<OptionsOf<'describe'>>({ required: true })
const { shape } = describeSchema
</script>

<template>
  <SeriesPicker v-model="options.series" :label="labelOf(shape.series)" :risk-free="options.riskFree" />
  <SampleFields v-model="options" />
  <div class="pair"><OptionField v-model="options.riskAversion" :option="shape.riskAversion" /></div>
</template>
