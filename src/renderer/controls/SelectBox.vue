<script setup lang="ts" generic="Value">
import { computed } from 'vue'
import type { Choice } from './choices'

const { choices, modelValue } = defineProps<{ choices: readonly Choice<Value>[]; modelValue: Value }>()
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>()

// The select is bound to the choice's position, since its value may be undefined or an object.
const position = computed({
  get: () => choices.findIndex(({ value }) => value === modelValue),
  set: (index) => emit('update:modelValue', choices[index].value),
})
const groups = computed(() => new Set(choices.flatMap(({ group }) => group ?? [])))
const choicesIn = (wanted?: string) =>
  choices.flatMap(({ label, group }, index) => (group === wanted ? { label, index } : []))
</script>

<template>
  <select v-model="position">
    <option v-for="{ label, index } in choicesIn()" :key="index" :value="index">{{ label }}</option>
    <optgroup v-for="group in groups" :key="group" :label="group">
      <option v-for="{ label, index } in choicesIn(group)" :key="index" :value="index">{{ label }}</option>
    </optgroup>
  </select>
</template>
