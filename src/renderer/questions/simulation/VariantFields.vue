<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import CheckField from '../../controls/CheckField.vue'
import { decimal } from '../../controls/formats'
import TextField from '../../controls/TextField.vue'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })
</script>

<template>
  <TextField
    label="Distress threshold"
    placeholder="None, or 0"
    help="Keeps the rows where both series are at or below it."
    :format="decimal"
    :model-value="options.distress?.threshold"
    @update:model-value="options.distress = $event === undefined ? undefined : { threshold: $event }"
  />
  <CheckField
    label="Take out a factor"
    :model-value="options.residuals?.factor ?? false"
    @update:model-value="options.residuals = { ...options.residuals, factor: $event }"
  />
  <CheckField
    label="Standardise by GARCH"
    :model-value="options.residuals?.garch ?? false"
    @update:model-value="options.residuals = { ...options.residuals, garch: $event }"
  />
  <CheckField
    label="Independent samples"
    :model-value="options.paired === false"
    @update:model-value="options.paired = !$event"
  />
</template>
