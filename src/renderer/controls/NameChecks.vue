<script setup lang="ts">
defineProps<{ names: readonly string[]; chosen: readonly unknown[] }>()
defineEmits<{ toggle: [name: string] }>()
</script>

<template>
  <div class="names">
    <label v-for="name in names" :key="name" class="row" :title="name">
      <input type="checkbox" :checked="chosen.includes(name)" @change="$emit('toggle', name)" />
      <span class="clipped">{{ name }}</span>
    </label>
  </div>
</template>

<style scoped>
.names {
  display: flex;
  flex-wrap: wrap;
  margin-bottom: 4px;
}
label {
  gap: 6px;
  min-width: 50%;
  max-width: 100%;
  padding: 1px 6px 1px 0;
}
</style>
