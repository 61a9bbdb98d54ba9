<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import { feasibleShape } from '@core/portfolio/model/options'
import AssetSet from '../../controls/AssetSet.vue'
import { fieldWords, labelOf } from '../../controls/optionWords'
import { nameOf, useChosen } from '../series'
import BoundFields from './BoundFields.vue'
import JointLimit from './JointLimit.vue'

/** `moreInUse` counts the limits that are set in the slot. Limits may name the `added` assets too. */
const { moreInUse = 0, added = [] } = defineProps<{ moreInUse?: number; added?: readonly SeriesChoice[] }>()
const options = defineModel<OptionsOf<'portfolio' | 'efficiency' | 'admissibility' | 'spanning'>>({
  required: true,
})

const chosen = useChosen(() => options.value.assets)
const assets = computed(() => [...chosen.value, ...added].map(nameOf))
const constraints = computed(() => options.value.constraints ?? [])
const groups = computed(() => options.value.groups ?? [])

/** The heading counts the limits in use, so that they are not forgotten while the section is folded. */
const inUse = computed(() => {
  const { assets: own = {}, ...common } = options.value.bounds ?? {}
  const ends = [common, ...Object.values(own)].flatMap(({ min, max }) => [min, max])
  const set = ends.filter((end) => end !== undefined)
  return set.length + constraints.value.length + groups.value.length + moreInUse
})

// A new limit or group starts out changing nothing, so that the result stays while the user fills it in.
function addConstraint(): void {
  const weights = Object.fromEntries(assets.value.slice(0, 1).map((name) => [name, 1]))
  options.value.constraints = [...constraints.value, { weights, max: 1 }]
}
const addGroup = (): void =>
  void (options.value.groups = [...groups.value, groups.value.length > 0 ? [] : assets.value])
</script>

<template>
  <details>
    <summary>{{ labelOf(feasibleShape.bounds) }}{{ inUse > 0 ? ` (${inUse} set)` : '' }}</summary>
    <div class="stack">
      <BoundFields v-model="options.bounds" :assets="assets" />
      <JointLimit
        v-for="(constraint, index) in constraints"
        :key="index"
        :label="`Limit ${index + 1}: these together`"
        :assets="assets"
        :model-value="constraint"
        @update:model-value="options.constraints = constraints.with(index, $event)"
        @remove="options.constraints = constraints.toSpliced(index, 1)"
      />
      <AssetSet
        v-for="(group, index) in groups"
        :key="index"
        :label="`Group ${index + 1}`"
        :assets="assets"
        :model-value="group"
        @update:model-value="options.groups = groups.with(index, $event)"
        @remove="options.groups = groups.toSpliced(index, 1)"
      />
      <p v-if="groups.length > 0" class="help">{{ fieldWords(feasibleShape.groups).help }}</p>
      <div class="row spread">
        <button class="link" @click="addConstraint">{{ labelOf(feasibleShape.constraints) }}</button>
        <button class="link" @click="addGroup">Add a group</button>
      </div>
      <slot />
    </div>
  </details>
</template>
