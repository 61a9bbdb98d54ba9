<script setup lang="ts">
import { helpAddress, type HelpTopic } from '@core/manual'

defineProps<{ topic: HelpTopic }>()
</script>

<template>
  <a :href="helpAddress(topic)" target="help" draggable="false"><slot /></a>
</template>

<style scoped>
a {
  flex: none;
  color: var(--accent);
}
</style>
