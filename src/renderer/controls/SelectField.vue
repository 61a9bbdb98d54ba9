<script setup lang="ts" generic="Value">
import type { Choice } from './choices'
import FormField from './FormField.vue'
import SelectBox from './SelectBox.vue'

defineProps<{
  label: string
  help?: string
  choices: readonly Choice<Value>[]
  modelValue: Value
  invalid?: boolean
}>()
defineEmits<{ 'update:modelValue': [value: Value] }>()
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :help="help">
    <SelectBox
      v-bind="control"
      :aria-invalid="invalid"
      :choices="choices"
      :model-value="modelValue"
      @update:model-value="$emit('update:modelValue', $event)"
    />
  </FormField>
</template>
