<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import { variantShape } from '@core/analyses/simulation/options'
import OptionField from '../../controls/OptionField.vue'
import PairedField from '../fields/PairedField.vue'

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
  <PairedField v-model="options.paired" />
</template>
