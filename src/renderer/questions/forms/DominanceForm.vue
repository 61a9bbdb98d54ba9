<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import type { SeriesList } from '@core/data/options'
import CheckField from '../../controls/CheckField.vue'
import { decimal } from '../../controls/formats'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import TextField from '../../controls/TextField.vue'
import CriterionFields from '../fields/CriterionFields.vue'
import DistressFields from '../fields/DistressFields.vue'
import FocusFields from '../fields/FocusFields.vue'
import RangeFields from '../fields/RangeFields.vue'
import ResidualFields from '../fields/ResidualFields.vue'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import TestFields from '../fields/TestFields.vue'
import { nameOf, useChosen } from '../series'

const options = defineModel<OptionsOf<'dominance'>>({ required: true })

const chosen = useChosen(() => options.value.series)
const names = computed(() => chosen.value.map(nameOf))

/** The charted pair stays if it can, and is otherwise the first two of the ranking. */
function setSeries(series: SeriesList): void {
  options.value.series = series
  const { focus } = options.value
  if (Array.isArray(focus) && focus.every((name) => names.value.includes(name))) return
  options.value.focus = names.value.length > 2 ? 'ranking' : undefined
}
</script>

<template>
  <SeriesPicker label="Series to compare" :model-value="options.series" @update:model-value="setSeries" />
  <FocusFields v-if="names.length > 2" v-model="options.focus" :names="names" />
  <CriterionFields v-model="options" />
  <DistressFields v-model="options">
    <TextField
      v-if="options.distress"
      v-model="options.distress.target"
      label="Target (%)"
      placeholder="0"
      help="For the table of lower partial moments."
      :format="decimal"
    />
  </DistressFields>
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options">
    <ResidualFields v-model="options" />
    <template #more>
      <CheckField
        v-if="options.resampling?.method !== 'subsample' || options.contactSet"
        label="Sharpen with the contact set"
        help="Finds small violations that a clear lead elsewhere hides."
        :model-value="options.contactSet ?? false"
        @update:model-value="options.contactSet = $event"
      />
      <CheckField
        label="Independent samples"
        help="Each series uses all its own rows, shared or not."
        :model-value="options.paired === false"
        @update:model-value="options.paired = !$event"
      />
      <RangeFields v-model="options" />
    </template>
  </TestFields>
</template>
