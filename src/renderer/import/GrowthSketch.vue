<script setup lang="ts">
import { computed } from 'vue'
import type { GrowthSketch } from '@core/data/growthSketch'

const { sketch } = defineProps<{ sketch: GrowthSketch; label: string }>()

const points = computed(() => sketch.map(([across, up]) => `${across},${1 - up}`).join(' '))
</script>

<template>
  <svg viewBox="0 -0.04 1 1.08" preserveAspectRatio="none" role="img" :aria-label="label">
    <polyline :points="points" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 38px;
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.25;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
</style>
