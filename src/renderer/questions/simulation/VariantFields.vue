<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import { simulationSchema, variantShape } from '@core/analyses/simulation/options'
import OptionField from '../../controls/OptionField.vue'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })
</script>

<template>
  <OptionField
    :option="variantShape.threshold"
    :model-value="options.distress?.threshold"
    @update:model-value="options.distress = $event === undefined ? undefined : { threshold: $event }"
  />
  <OptionField
    v-for="key in ['factor', 'garch'] as const"
    :key="key"
    :option="variantShape[key]"
    :model-value="options.residuals?.[key]"
    @update:model-value="options.residuals = { ...options.residuals, [key]: $event }"
  />
  <OptionField v-model="options.paired" :option="simulationSchema.shape.paired" />
</template>
