<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { formatLevel } from '@core/document/format'
import {
  DEFAULTS,
  isCautious,
  KEYS_OF_METHOD,
  LARGEST,
  LEVELS,
  METHOD_WORDS,
  METHODS,
  RULE_WORDS,
  RULES,
  type Method,
} from '@core/resampling/methods'
import CheckField from '../../controls/CheckField.vue'
import { choicesOf } from '../../controls/choices'
import { wholeNumber, wholeNumbers } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import TextField from '../../controls/TextField.vue'

type Test = OptionsOf<'dominance' | 'efficiency' | 'admissibility' | 'simulation'>
type Resampling = NonNullable<Test['resampling']>

const { defaultMethod = DEFAULTS.method } = defineProps<{ defaultMethod?: Method }>()
const options = defineModel<Test>({ required: true })

const METHOD_CHOICES = choicesOf(METHODS, (method) => METHOD_WORDS[method].label)
const RULE_CHOICES = choicesOf(RULES, (rule) => RULE_WORDS[rule])
const FORMATS = {
  draws: wholeNumber(1, LARGEST.draws),
  blockSize: wholeNumber(1, 1_000_000),
  seed: wholeNumber(0, LARGEST.seed),
}

// A workbook or a study may have set another level.
const levels = computed(() =>
  choicesOf([...new Set([...LEVELS, options.value.alpha ?? DEFAULTS.alpha])], formatLevel),
)
const resampling = computed(() => options.value.resampling ?? {})
const method = computed(() => resampling.value.method ?? defaultMethod)

const listedSize = computed(
  () =>
    'blockSizes' in options.value && options.value.blockSizes && { blockSize: options.value.blockSizes[0] },
)

const set = (changes: Resampling): void =>
  void (options.value.resampling = { ...resampling.value, ...changes })

/** Keeps only the settings that the new method uses. */
function setMethod(next: Method): void {
  const kept = KEYS_OF_METHOD[next].map((key) => [key, resampling.value[key]] as const)
  options.value.resampling = { ...Object.fromEntries(kept), method: next }
}
</script>

<template>
  <SelectField
    label="Resampling"
    :help="METHOD_WORDS[method].help"
    :choices="METHOD_CHOICES"
    :model-value="method"
    @update:model-value="setMethod"
  />
  <TextField
    v-if="method === 'subsample' && !$slots.sizes"
    label="Subsample sizes"
    placeholder="Automatic, or 60, 90, 120"
    help="By default 20 sizes, from a tenth to half of the rows."
    :format="wholeNumbers"
    :model-value="Array.isArray(resampling.sizes) ? resampling.sizes : undefined"
    @update:model-value="set({ sizes: $event })"
  />
  <div class="pair">
    <slot v-if="$slots.sizes" name="sizes" />
    <TextField
      v-else-if="KEYS_OF_METHOD[method].includes('blockSize')"
      label="Block size"
      :placeholder="method === 'gaussian' ? 'Single rows' : 'Automatic'"
      help="Rows kept together."
      :format="FORMATS.blockSize"
      :model-value="resampling.blockSize"
      @update:model-value="set({ blockSize: $event })"
    />
    <SelectField
      label="Level"
      help="Risk of false alarm."
      :choices="levels"
      :model-value="options.alpha ?? DEFAULTS.alpha"
      @update:model-value="options.alpha = $event"
    />
  </div>
  <slot />
  <details>
    <summary>More options</summary>
    <div class="stack">
      <SelectField
        v-if="method === 'subsample'"
        label="Rule across sizes"
        :choices="RULE_CHOICES"
        :model-value="resampling.rule ?? DEFAULTS.rule"
        @update:model-value="set({ rule: $event })"
      />
      <div v-else class="pair">
        <TextField
          label="Draws"
          :placeholder="String(DEFAULTS.draws)"
          help="More give a steadier p."
          :format="FORMATS.draws"
          :model-value="resampling.draws"
          @update:model-value="set({ draws: $event })"
        />
        <TextField
          v-model="options.seed"
          label="Seed"
          :placeholder="String(DEFAULTS.seed)"
          help="Fixes the random draws."
          :format="FORMATS.seed"
        />
      </div>
      <CheckField
        v-if="KEYS_OF_METHOD[method].includes('recentre')"
        label="Recentre the draws"
        help="Needed for a valid test. Untick only to reproduce published figures."
        :model-value="resampling.recentre !== false"
        @update:model-value="set({ recentre: $event })"
      />
      <CheckField
        v-if="method === 'stationary'"
        label="Be cautious"
        help="Allows for lasting volatility and few blocks. Untick for the published bootstrap."
        :model-value="isCautious({ ...resampling, ...(listedSize || {}) })"
        @update:model-value="set({ cautious: $event })"
      />
      <slot name="more" />
    </div>
  </details>
</template>
