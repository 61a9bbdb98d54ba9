<script setup lang="ts">
const SHOWN = 3

defineProps<{ notes: readonly string[] }>()
</script>

<template>
  <div v-if="notes.length > 0" class="muted">
    <p v-for="note in notes.slice(0, SHOWN)" :key="note">Note: {{ note }}</p>
    <details v-if="notes.length > SHOWN">
      <summary>More notes ({{ notes.length - SHOWN }})</summary>
      <p v-for="note in notes.slice(SHOWN)" :key="note">Note: {{ note }}</p>
    </details>
  </div>
</template>
