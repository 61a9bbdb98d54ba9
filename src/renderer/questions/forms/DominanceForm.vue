<script setup lang="ts">
import { computed } from 'vue'
import { distressTargetOption, dominanceSchema } from '@core/analyses/dominance/options'
import type { OptionsOf } from '@core/analyses/registry'
import type { SeriesList } from '@core/data/options'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import CriterionFields from '../fields/CriterionFields.vue'
import DistanceFields from '../fields/DistanceFields.vue'
import DistressFields from '../fields/DistressFields.vue'
import FocusFields from '../fields/FocusFields.vue'
import RangeFields from '../fields/RangeFields.vue'
import ResidualFields from '../fields/ResidualFields.vue'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import TestFields from '../fields/TestFields.vue'
import { nameOf, useChosen } from '../series'

const options = defineModel<OptionsOf<'dominance'>>({ required: true })
const { shape } = dominanceSchema

const chosen = useChosen(() => options.value.series)
const names = computed(() => chosen.value.map(nameOf))

/** The charted pair stays if both are still chosen. Otherwise the chart shows the first two of the ranking. */
function setSeries(series: SeriesList): void {
  options.value.series = series
  const { focus } = options.value
  if (Array.isArray(focus) && focus.every((name) => names.value.includes(name))) return
  options.value.focus = names.value.length > 2 ? 'ranking' : undefined
}
</script>

<template>
  <SeriesPicker
    :label="labelOf(shape.series)"
    :risk-free="options.riskFree"
    :model-value="options.series"
    @update:model-value="setSeries"
  />
  <FocusFields v-if="names.length > 2" v-model="options.focus" :names="names" />
  <CriterionFields v-model="options" />
  <DistressFields v-model="options">
    <OptionField v-if="options.distress" v-model="options.distress.target" :option="distressTargetOption" />
  </DistressFields>
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options">
    <ResidualFields v-model="options" />
    <template #more>
      <DistanceFields v-model="options" />
      <OptionField v-model="options.paired" :option="shape.paired" />
      <RangeFields v-model="options" />
    </template>
  </TestFields>
</template>
