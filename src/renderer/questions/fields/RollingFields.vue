<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import CheckField from '../../controls/CheckField.vue'
import { wholeNumber } from '../../controls/formats'
import TextField from '../../controls/TextField.vue'
import { spanOf, useData } from '../../stores/data'

const options = defineModel<OptionsOf<'dominance' | 'efficiency' | 'admissibility'>>({ required: true })
const data = useData()

const FORMATS = { window: wholeNumber(10, 10_000_000), step: wholeNumber(1, 10_000_000) }
/** Ten years by the year for monthly rows, and alike for others. */
const USUAL: Partial<Record<string, { window: number; step: number }>> = {
  daily: { window: 504, step: 63 },
  weekly: { window: 260, step: 26 },
  monthly: { window: 120, step: 12 },
}

const suggested = computed(() => {
  const tables = data.sources.map(spanOf)
  const half = Math.max(10, Math.floor(Math.min(...tables.map(({ rows }) => rows)) / 2))
  const usual = USUAL[tables.at(0)?.frequency ?? '']
  return usual && usual.window <= half ? usual : { window: half, step: Math.ceil(half / 20) }
})
</script>

<template>
  <CheckField
    label="Repeat over time"
    :help="options.rolling && 'Shows if the verdict holds in rolling windows.'"
    :model-value="options.rolling !== undefined"
    @update:model-value="options.rolling = $event ? { ...suggested } : undefined"
  />
  <div v-if="options.rolling" class="pair">
    <TextField
      label="Window"
      help="Rows in each."
      :format="FORMATS.window"
      :model-value="options.rolling.window"
      @update:model-value="options.rolling = { ...options.rolling, window: $event ?? suggested.window }"
    />
    <TextField
      v-model="options.rolling.step"
      label="Step"
      placeholder="1"
      help="Rows to the next."
      :format="FORMATS.step"
    />
  </div>
</template>
