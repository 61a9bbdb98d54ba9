<script setup lang="ts">
import type { Obstacle } from '@core/portfolio/feasible/unheldParts'

defineProps<{ obstacles: Obstacle[] }>()
defineEmits<{ add: [names: string[]] }>()
</script>

<template>
  <div v-if="obstacles.length > 0" class="problem" role="status" aria-label="Parts that may not be held">
    <p v-for="{ fact, missing } in obstacles" :key="fact">
      {{ fact }}
      <button v-if="missing" class="link" @click="$emit('add', missing)">
        Add {{ missing.length > 1 ? 'them' : 'it' }}
      </button>
    </p>
  </div>
</template>

<style scoped>
.problem {
  padding: 6px 8px;
  font-size: 12px;
}
</style>
