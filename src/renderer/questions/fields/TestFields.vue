<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { DEFAULTS, isCautious, KEYS_OF_METHOD, type Method } from '@core/resampling/methods'
import { resamplingShape, testShape } from '@core/resampling/options'
import CheckField from '../../controls/CheckField.vue'
import OptionField from '../../controls/OptionField.vue'
import { fieldWords } from '../../controls/optionWords'
import LevelField from './LevelField.vue'

type Test = OptionsOf<'dominance' | 'efficiency' | 'admissibility' | 'simulation'>
type Resampling = NonNullable<Test['resampling']>

const { defaultMethod = DEFAULTS.method } = defineProps<{ defaultMethod?: Method }>()
const options = defineModel<Test>({ required: true })

const resampling = computed(() => options.value.resampling ?? {})
const method = computed(() => resampling.value.method ?? defaultMethod)

const listedSize = computed(
  () =>
    'blockSizes' in options.value && options.value.blockSizes && { blockSize: options.value.blockSizes[0] },
)

const set = (changes: Resampling): void =>
  void (options.value.resampling = { ...resampling.value, ...changes })

/** Keeps only the settings that the new method uses. */
function setMethod(next = defaultMethod): void {
  const kept = KEYS_OF_METHOD[next].map((key) => [key, resampling.value[key]] as const)
  options.value.resampling = { ...Object.fromEntries(kept), method: next }
}
</script>

<template>
  <OptionField :option="resamplingShape.method" :model-value="method" @update:model-value="setMethod" />
  <OptionField
    v-if="method === 'subsample' && !$slots.sizes"
    :option="resamplingShape.sizes"
    :model-value="Array.isArray(resampling.sizes) ? resampling.sizes : undefined"
    @update:model-value="set({ sizes: $event })"
  />
  <div class="pair">
    <slot v-if="$slots.sizes" name="sizes" />
    <OptionField
      v-else-if="KEYS_OF_METHOD[method].includes('blockSize')"
      :option="resamplingShape.blockSize"
      v-bind="method === 'gaussian' && { placeholder: 'Single rows' }"
      :model-value="resampling.blockSize"
      @update:model-value="set({ blockSize: $event })"
    />
    <LevelField v-model="options.alpha" />
  </div>
  <slot />
  <details>
    <summary>More options</summary>
    <div class="stack">
      <OptionField
        v-if="method === 'subsample'"
        :option="resamplingShape.rule"
        :model-value="resampling.rule"
        @update:model-value="set({ rule: $event })"
      />
      <div v-else class="pair">
        <OptionField
          :option="resamplingShape.draws"
          :model-value="resampling.draws"
          @update:model-value="set({ draws: $event })"
        />
        <OptionField v-model="options.seed" :option="testShape.seed" />
      </div>
      <OptionField
        v-if="KEYS_OF_METHOD[method].includes('recentre')"
        :option="resamplingShape.recentre"
        :model-value="resampling.recentre"
        @update:model-value="set({ recentre: $event })"
      />
      <CheckField
        v-if="method === 'stationary'"
        v-bind="fieldWords(resamplingShape.cautious)"
        :model-value="isCautious({ ...resampling, ...(listedSize || {}) })"
        @update:model-value="set({ cautious: $event })"
      />
      <slot name="more" />
    </div>
  </details>
</template>
