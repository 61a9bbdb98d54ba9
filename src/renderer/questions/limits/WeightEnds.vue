<script setup lang="ts" generic="Ends extends { min?: number; max?: number }">
import { constraintSchema } from '@core/portfolio/model/options'
import OptionField from '../../controls/OptionField.vue'
const { placeholder } = defineProps<{ placeholder?: string }>()
const ends = defineModel<Ends>({ required: true })
</script>

<template>
  <div class="pair">
    <OptionField
      v-for="end in ['min', 'max'] as const"
      :key="end"
      :option="constraintSchema.shape[end]"
      v-bind="placeholder && { placeholder }"
      :model-value="ends[end]"
      @update:model-value="ends = { ...ends, [end]: $event }"
    />
  </div>
</template>
