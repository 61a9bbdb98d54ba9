<script setup lang="ts">
import { computed } from 'vue'
import { boundsSchema, type FeasibleOptions } from '@core/portfolio/model/options'
import AddSelect from '../../controls/AddSelect.vue'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import WeightEnds from './WeightEnds.vue'

type Bounds = NonNullable<FeasibleOptions['bounds']>
type Ends = Omit<Bounds, 'assets'>

const { assets } = defineProps<{ assets: readonly string[] }>()
const bounds = defineModel<Bounds>()

const OWN_LIMITS = labelOf(boundsSchema.shape.assets)

const own = computed(() => new Map(Object.entries(bounds.value?.assets ?? {})))
const others = computed(() => assets.filter((name) => !own.value.has(name)))

function setOwn(name: string, ends?: Ends): void {
  const next = new Map(own.value)
  if (ends) next.set(name, ends)
  else next.delete(name)
  bounds.value = { ...bounds.value, assets: Object.fromEntries(next) }
}
</script>

<template>
  <div class="pair">
    <OptionField
      :option="boundsSchema.shape.min"
      :model-value="bounds?.min"
      @update:model-value="bounds = { ...bounds, min: $event }"
    />
    <OptionField
      :option="boundsSchema.shape.max"
      :model-value="bounds?.max"
      @update:model-value="bounds = { ...bounds, max: $event }"
    />
  </div>
  <div
    v-for="[name, ends] in own"
    :key="name"
    class="box stack"
    role="group"
    :aria-label="`Limits of ${name}`"
  >
    <div class="row spread">
      <strong class="clipped" :title="name">{{ name }}</strong>
      <button class="link" @click="setOwn(name)">Remove</button>
    </div>
    <WeightEnds placeholder="As for each" :model-value="ends" @update:model-value="setOwn(name, $event)" />
  </div>
  <AddSelect
    v-if="others.length > 0"
    :label="OWN_LIMITS"
    :prompt="`${OWN_LIMITS}…`"
    :names="others"
    @add="setOwn($event, {})"
  />
</template>
