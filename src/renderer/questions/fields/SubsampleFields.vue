<script setup lang="ts">
// The rare options of a test that subsampling alone can decide.
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { spanningSchema } from '@core/analyses/spanning/options'
import OptionField from '../../controls/OptionField.vue'
import LevelField from './LevelField.vue'

type Spanning = OptionsOf<'spanning'>

const options = defineModel<Spanning>({ required: true })
const { resampling, riskAversion } = spanningSchema.shape
const { shape } = resampling.unwrap()

const given = computed(() => options.value.resampling ?? {})
/** A workbook or a study may have set these, and the form has no field in which to clear them. */
const hasBootstrapSettings = computed(() => {
  const { method = 'subsample', draws, blockSize, recentre, cautious } = given.value
  return method !== 'subsample' || (draws ?? blockSize ?? recentre ?? cautious) !== undefined
})

function set(changes: Spanning['resampling']): void {
  options.value.resampling = { sizes: given.value.sizes, rule: given.value.rule, ...changes }
}
</script>

<template>
  <p v-if="hasBootstrapSettings" class="help">
    This test cannot use a bootstrap’s settings.
    <button class="link" @click="set({})">Remove them</button>
  </p>
  <details>
    <summary>More options</summary>
    <div class="stack">
      <OptionField
        :option="shape.sizes"
        :model-value="Array.isArray(given.sizes) ? given.sizes : undefined"
        @update:model-value="set({ sizes: $event })"
      />
      <OptionField
        :option="shape.rule"
        :model-value="given.rule"
        @update:model-value="set({ rule: $event })"
      />
      <div class="pair">
        <LevelField v-model="options.alpha" />
        <OptionField v-model="options.riskAversion" :option="riskAversion" />
      </div>
    </div>
  </details>
</template>
