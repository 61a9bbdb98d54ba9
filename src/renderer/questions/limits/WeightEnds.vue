<script setup lang="ts" generic="Ends extends { min?: number; max?: number }">
import { percentage } from '../../controls/formats'
import TextField from '../../controls/TextField.vue'

const { placeholder = 'No limit' } = defineProps<{ placeholder?: string }>()
const ends = defineModel<Ends>({ required: true })
</script>

<template>
  <div class="pair">
    <TextField
      label="At least (%)"
      :placeholder="placeholder"
      :format="percentage"
      :model-value="ends.min"
      @update:model-value="ends = { ...ends, min: $event }"
    />
    <TextField
      label="At most (%)"
      :placeholder="placeholder"
      :format="percentage"
      :model-value="ends.max"
      @update:model-value="ends = { ...ends, max: $event }"
    />
  </div>
</template>
