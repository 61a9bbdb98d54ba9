<script setup lang="ts">
import { computed, onWatcherCleanup, ref, shallowRef, watch } from 'vue'
import type { AnalysisInput } from '@core/analyses/registry'
import type { DistressScale } from '@core/data/distress'
import { distressShape } from '@core/data/options'
import { formatNumber } from '@core/document/format'
import { settle } from '@core/errors'
import { formatCount, listOf } from '@core/text'
import OptionField from '../../controls/OptionField.vue'
import { request } from '../../host/request'
import { useAnalyses } from '../../stores/analyses'

const { options } = defineProps<{ options: AnalysisInput }>()
const threshold = defineModel<number>({ required: true })
const analyses = useAnalyses()

const REMARKS = { tooFew: ' Too few to use.', few: ' Few, so results are rough.', enough: '' }

const scale = shallowRef<DistressScale | null>(null)
/** This value follows the slider as it is dragged. The analysis runs again only when the slider is let go. */
const shown = ref(threshold.value)
watch(threshold, (chosen) => (shown.value = chosen))

const stops = computed(() => scale.value?.stops ?? [])
const position = computed({
  get: () => stops.value.findIndex((stop) => stop.threshold === shown.value),
  set: (index) => (shown.value = stops.value[index].threshold),
})
const count = computed(() => {
  if (!scale.value || position.value < 0) return ''
  const { count: periods, standing } = stops.value[position.value]
  const share = formatNumber(periods / scale.value.rows, 'share')
  return `${formatCount(periods)} of ${formatCount(scale.value.rows)} periods are in distress (${share}).${REMARKS[standing]}`
})

watch(
  () => analyses.runOf(options),
  async (run) => {
    const controller = new AbortController()
    onWatcherCleanup(() => controller.abort())
    // Options that cannot run leave the slider disabled, and the result pane says why.
    const outcome = await settle(() => request('distressScale', run, { signal: controller.signal }))
    if (!controller.signal.aborted) scale.value = 'value' in outcome ? outcome.value : null
  },
  { immediate: true },
)
</script>

<template>
  <div>
    <div class="slider">
      <OptionField
        :option="distressShape.threshold"
        :model-value="shown"
        @update:model-value="threshold = shown = $event ?? 0"
      />
      <input
        :max="Math.max(0, stops.length - 1)"
        :value="position"
        type="range"
        aria-label="Distress threshold"
        :aria-valuetext="`${shown}%. ${count}`"
        :disabled="!scale"
        @input="position = ($event.target as HTMLInputElement).valueAsNumber"
        @change="threshold = shown"
      />
    </div>
    <p class="help count" role="status" aria-label="Periods in distress">{{ count }}</p>
    <p v-if="scale" class="help">Marked by {{ listOf(scale.assets, 4) }}.</p>
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: 126px minmax(0, 1fr);
  align-items: end;
  gap: 10px;
}
input {
  height: 27px;
  margin: 0;
}
.count {
  min-height: 1.45em;
  margin-top: 3px;
  font-variant-numeric: tabular-nums;
}
</style>
