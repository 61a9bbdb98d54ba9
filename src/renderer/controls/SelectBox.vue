<script setup lang="ts" generic="Value">
import { computed } from 'vue'
import type { Choice } from './choices'

const { choices, modelValue } = defineProps<{ choices: readonly Choice<Value>[]; modelValue: Value }>()
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>()

// By position, since a choice's value may be undefined or an object.
const position = computed({
  get: () => choices.findIndex(({ value }) => value === modelValue),
  set: (index) => emit('update:modelValue', choices[index].value),
})
</script>

<template>
  <select v-model="position">
    <option v-for="({ label }, index) in choices" :key="index" :value="index">{{ label }}</option>
  </select>
</template>
