<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { rollingSchema, rollingShape } from '@core/analyses/rolling/options'
import { limitsOf } from '@core/options/description'
import CheckField from '../../controls/CheckField.vue'
import { wholeNumber } from '../../controls/formats'
import OptionField from '../../controls/OptionField.vue'
import { fieldWords } from '../../controls/optionWords'
import { spanOf, useData } from '../../stores/data'

/** `shortest` is for a test that needs more rows in a window than the others. */
const { shortest } = defineProps<{ shortest?: number }>()
const options = defineModel<OptionsOf<'dominance' | 'efficiency' | 'admissibility' | 'spanning'>>({
  required: true,
})
const data = useData()

const WORDS = fieldWords(rollingShape.rolling)
const SHORTEST = limitsOf(rollingSchema.shape.window)?.least ?? 1
/** The usual window is two years of daily rows, five of weekly or ten of monthly. It moves by 3, 6 or 12 months. */
const USUAL: Partial<Record<string, { window: number; step: number }>> = {
  daily: { window: 504, step: 63 },
  weekly: { window: 260, step: 26 },
  monthly: { window: 120, step: 12 },
}

const suggested = computed(() => {
  const tables = data.sources.map(spanOf)
  const half = Math.max(shortest ?? SHORTEST, Math.floor(Math.min(...tables.map(({ rows }) => rows)) / 2))
  const usual = USUAL[tables.at(0)?.frequency ?? '']
  return usual && usual.window <= half ? usual : { window: half, step: Math.ceil(half / 20) }
})
</script>

<template>
  <CheckField
    :label="WORDS.label"
    :help="options.rolling && WORDS.help"
    :model-value="options.rolling !== undefined"
    @update:model-value="options.rolling = $event ? { ...suggested } : undefined"
  />
  <div v-if="options.rolling" class="pair">
    <OptionField
      :option="rollingSchema.shape.window"
      v-bind="shortest && { format: wholeNumber(shortest) }"
      :model-value="options.rolling.window"
      @update:model-value="options.rolling = { ...options.rolling, window: $event ?? suggested.window }"
    />
    <OptionField v-model="options.rolling.step" :option="rollingSchema.shape.step" />
  </div>
</template>
