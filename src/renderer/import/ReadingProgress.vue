<script setup lang="ts">
import { statusInWords } from '@core/waiting'
import { useSecondsSince } from '../shell/useSecondsSince'

defineEmits<{ stop: [] }>()
const startedAt = performance.now()
const secondsSince = useSecondsSince()
</script>

<template>
  <span>
    <progress aria-label="Reading" />
    {{ statusInWords({ stage: 'Reading' }, 0, secondsSince(startedAt)) }}
    <button class="link" @click="$emit('stop')">Stop</button>
  </span>
</template>

<style scoped>
progress {
  width: 48px;
  vertical-align: middle;
  accent-color: var(--accent);
}
</style>
