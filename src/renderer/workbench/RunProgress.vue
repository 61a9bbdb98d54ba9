<script setup lang="ts">
import { computed } from 'vue'

const { share, startedAt } = defineProps<{ share: number; startedAt: number }>()
defineEmits<{ cancel: [] }>()

const timeLeft = computed(() => {
  const elapsed = (performance.now() - startedAt) / 1000
  if (share === 0 || elapsed < 1.5) return ''
  const seconds = Math.ceil((elapsed * (1 - share)) / share)
  return `about ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`
})
</script>

<template>
  <div class="row">
    <progress :value="share" aria-label="Progress" />
    <span class="muted">Running… {{ timeLeft }}</span>
    <button @click="$emit('cancel')">Cancel</button>
  </div>
</template>

<style scoped>
progress {
  flex: 1;
  accent-color: var(--accent);
}
span {
  width: 200px;
  font-variant-numeric: tabular-nums;
}
</style>
