<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { decimal } from '../../controls/formats'
import TextField from '../../controls/TextField.vue'

const options = defineModel<OptionsOf<'dominance' | 'efficiency'>>({ required: true })

const range = computed(() => options.value.range ?? [null, null])
</script>

<template>
  <div class="pair">
    <TextField
      label="Returns from (%)"
      placeholder="Lowest"
      :format="decimal"
      :model-value="range[0] ?? undefined"
      @update:model-value="options.range = [$event ?? null, range[1]]"
    />
    <TextField
      label="Returns up to (%)"
      placeholder="Highest"
      :format="decimal"
      :model-value="range[1] ?? undefined"
      @update:model-value="options.range = [range[0], $event ?? null]"
    />
  </div>
</template>
