<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import RiskAversionField from '../fields/RiskAversionField.vue'
import SampleFields from '../fields/SampleFields.vue'

const options = defineModel<OptionsOf<'describe'>>({ required: true })
</script>

<template>
  <SeriesPicker v-model="options.series" label="Series to describe" />
  <SampleFields v-model="options" />
  <div class="pair"><RiskAversionField v-model="options.riskAversion" /></div>
</template>
