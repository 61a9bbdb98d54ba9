<script setup lang="ts">
import { computed } from 'vue'
import { constraintSchema, type FeasibleOptions } from '@core/portfolio/model/options'
import AssetSet from '../../controls/AssetSet.vue'
import { decimal } from '../../controls/formats'
import { labelOf } from '../../controls/optionWords'
import TextField from '../../controls/TextField.vue'
import WeightEnds from './WeightEnds.vue'

defineProps<{ label: string; assets: readonly string[] }>()
defineEmits<{ remove: [] }>()
const limit = defineModel<NonNullable<FeasibleOptions['constraints']>[number]>({ required: true })

const factors = computed(() => new Map(Object.entries(limit.value.weights)))
const startsWithFactors = [...factors.value.values()].some((factor) => factor !== 1)

const setFactors = (entries: Iterable<[string, number]>): void =>
  void (limit.value = { ...limit.value, weights: Object.fromEntries(entries) })
</script>

<template>
  <AssetSet
    :label="label"
    :assets="assets"
    :model-value="[...factors.keys()]"
    @update:model-value="setFactors($event.map((name) => [name, factors.get(name) ?? 1]))"
    @remove="$emit('remove')"
  >
    <WeightEnds v-model="limit" />
    <details :open="startsWithFactors">
      <summary>{{ labelOf(constraintSchema.shape.weights) }}</summary>
      <div class="stack">
        <p class="help">
          Each weight is multiplied by its factor. With betas as factors, at most 90% means a beta of 0.9.
        </p>
        <div class="pair">
          <TextField
            v-for="[name, factor] in factors"
            :key="name"
            :label="`Factor of ${name}`"
            placeholder="1"
            :format="decimal"
            :model-value="factor"
            @update:model-value="setFactors(new Map(factors).set(name, $event ?? 1))"
          />
        </div>
      </div>
    </details>
  </AssetSet>
</template>
