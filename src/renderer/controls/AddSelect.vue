<script setup lang="ts">
defineProps<{ label: string; prompt: string; names: readonly string[] }>()
const emit = defineEmits<{ add: [name: string] }>()

function add({ target }: Event): void {
  const select = target as HTMLSelectElement
  emit('add', select.value)
  select.value = ''
}
</script>

<template>
  <select :aria-label="label" @change="add">
    <option value="">{{ prompt }}</option>
    <option v-for="name in names" :key="name" :value="name">{{ name }}</option>
  </select>
</template>
