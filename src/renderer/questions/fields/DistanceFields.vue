<script setup lang="ts">
import { dominanceSchema } from '@core/analyses/dominance/options'
import type { OptionsOf } from '@core/analyses/registry'
import OptionField from '../../controls/OptionField.vue'

const options = defineModel<OptionsOf<'dominance' | 'simulation'>>({ required: true })
const { shape } = dominanceSchema

const SHARPENINGS = ['contactSet', 'numericalDelta'] as const

/** A bootstrap is sharpened in one way at most, so ticking one unticks the other. */
function sharpen(key: (typeof SHARPENINGS)[number], isOn?: boolean): void {
  if (isOn) for (const other of SHARPENINGS) options.value[other] = undefined
  options.value[key] = isOn
}
</script>

<template>
  <OptionField v-model="options.distance" :option="shape.distance" />
  <template v-for="key in SHARPENINGS" :key="key">
    <OptionField
      v-if="options.resampling?.method !== 'subsample' || options[key]"
      :option="shape[key]"
      :model-value="options[key]"
      @update:model-value="sharpen(key, $event)"
    />
  </template>
</template>
