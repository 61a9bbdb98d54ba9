<script setup lang="ts">
import { computed } from 'vue'
import AssetSet from '../controls/AssetSet.vue'
import { percentage } from '../controls/formats'
import TextField from '../controls/TextField.vue'
import type { OptionsOf } from './options'
import { nameOf, useChosen } from './series'

const options = defineModel<OptionsOf<'portfolio'>>({ required: true })

const chosen = useChosen(() => options.value.assets)
const assets = computed(() => chosen.value.map(nameOf))
const constraints = computed(() => options.value.constraints ?? [])
const groups = computed(() => options.value.groups ?? [])

/** An asset keeps the factor that a study gave it. */
const weightsFor = (names: string[], before: Record<string, number> = {}): Record<string, number> =>
  Object.fromEntries(names.map((name) => [name, Object.hasOwn(before, name) ? before[name] : 1]))

// Each starts as one that changes nothing, so that the result stays while the user fills it in.
function addConstraint(): void {
  options.value.constraints = [
    ...constraints.value,
    { weights: weightsFor(assets.value.slice(0, 1)), max: 1 },
  ]
}
const addGroup = (): void =>
  void (options.value.groups = [...groups.value, groups.value.length > 0 ? [] : assets.value])
</script>

<template>
  <details>
    <summary>Limits on the weights</summary>
    <div class="stack">
      <div class="pair">
        <TextField
          label="Each at least (%)"
          placeholder="0"
          help="Below 0 allows shorts."
          :format="percentage"
          :model-value="options.bounds?.min"
          @update:model-value="options.bounds = { ...options.bounds, min: $event }"
        />
        <TextField
          label="Each at most (%)"
          placeholder="No limit"
          :format="percentage"
          :model-value="options.bounds?.max"
          @update:model-value="options.bounds = { ...options.bounds, max: $event }"
        />
      </div>
      <AssetSet
        v-for="(constraint, index) in constraints"
        :key="index"
        :label="`Limit ${index + 1}: these together`"
        :assets="assets"
        :model-value="Object.keys(constraint.weights)"
        @update:model-value="constraint.weights = weightsFor($event, constraint.weights)"
        @remove="options.constraints = constraints.toSpliced(index, 1)"
      >
        <div class="pair">
          <TextField
            v-model="constraint.min"
            label="At least (%)"
            placeholder="No limit"
            :format="percentage"
          />
          <TextField
            v-model="constraint.max"
            label="At most (%)"
            placeholder="No limit"
            :format="percentage"
          />
        </div>
      </AssetSet>
      <AssetSet
        v-for="(group, index) in groups"
        :key="index"
        :label="`Group ${index + 1}`"
        :assets="assets"
        :model-value="group"
        @update:model-value="options.groups = groups.with(index, $event)"
        @remove="options.groups = groups.toSpliced(index, 1)"
      />
      <p v-if="groups.length > 0" class="help">The portfolio holds assets of one group only.</p>
      <div class="row spread">
        <button class="link" @click="addConstraint">Limit some assets together</button>
        <button class="link" @click="addGroup">Add a group</button>
      </div>
    </div>
  </details>
</template>
