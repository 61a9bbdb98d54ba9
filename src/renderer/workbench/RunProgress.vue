<script setup lang="ts">
import { statusInWords } from '@core/waiting'
import { useSecondsSince } from '../shell/useSecondsSince'
import type { Running } from '../stores/liveAnalysis'

const { running } = defineProps<{ running: Running }>()
defineEmits<{ cancel: [] }>()
const secondsSince = useSecondsSince()
</script>

<template>
  <div class="row">
    <!-- Without a value the bar keeps moving, which shows that work goes on although no share of it is known. -->
    <progress v-if="running.stage || running.progress === 0" aria-label="Progress" />
    <progress v-else :value="running.progress" aria-label="Progress" />
    <span class="muted">
      {{ statusInWords(running, secondsSince(running.reportedAt), secondsSince(running.startedAt)) }}
    </span>
    <button @click="$emit('cancel')">Cancel</button>
  </div>
</template>

<style scoped>
progress {
  flex: 1;
  min-width: 60px;
  accent-color: var(--accent);
}
span {
  flex: 0 1 340px;
  overflow: hidden;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
