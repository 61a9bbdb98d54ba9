<script setup lang="ts">
import { computed } from 'vue'
import type { Mix } from '@core/data/options'
import { useData } from '../stores/data'
import AddSelect from './AddSelect.vue'
import { anyText, percentage } from './formats'
import TextField from './TextField.vue'

const mix = defineModel<Mix>({ required: true })
const data = useData()

const parts = computed(() => Object.entries(mix.value.weights))
const total = computed(() => parts.value.reduce((sum, [, weight]) => sum + weight, 0))
const unused = computed(() => data.seriesNames.filter((name) => !Object.hasOwn(mix.value.weights, name)))

function setWeight(name: string, weight: number | undefined): void {
  const weights = Object.entries({ ...mix.value.weights, [name]: weight ?? NaN })
  mix.value = { ...mix.value, weights: Object.fromEntries(weights.filter(([, kept]) => !Number.isNaN(kept))) }
}
</script>

<template>
  <div class="box stack" role="group" :aria-label="`Mix ${mix.name}`">
    <TextField
      label="Name of the mix"
      :format="anyText"
      :model-value="mix.name"
      @update:model-value="mix = { ...mix, name: $event ?? 'Mix' }"
    />
    <div v-if="parts.length > 0" class="pair">
      <TextField
        v-for="[name, weight] in parts"
        :key="name"
        :label="`${name} (%)`"
        :format="percentage"
        :model-value="weight"
        @update:model-value="setWeight(name, $event)"
      />
    </div>
    <AddSelect
      label="Add a series to the mix"
      prompt="Add a series…"
      :names="unused"
      @add="setWeight($event, Math.max(0, 1 - total))"
    />
    <div class="row spread">
      <p class="help">Total {{ percentage.show(total) }}%. Empty a weight to remove it.</p>
      <slot />
    </div>
  </div>
</template>
