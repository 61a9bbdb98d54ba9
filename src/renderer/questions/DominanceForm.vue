<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import type { SeriesList } from '@core/data/options'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choices'
import { decimal } from '../controls/formats'
import SelectField from '../controls/SelectField.vue'
import SeriesPicker from '../controls/SeriesPicker.vue'
import TextField from '../controls/TextField.vue'
import CriterionFields from './CriterionFields.vue'
import DistressFields from './DistressFields.vue'
import RangeFields from './RangeFields.vue'
import ResidualFields from './ResidualFields.vue'
import RollingFields from './RollingFields.vue'
import SampleFields from './SampleFields.vue'
import { nameOf, useChosen } from './series'
import TestFields from './TestFields.vue'

const options = defineModel<OptionsOf<'dominance'>>({ required: true })

const chosen = useChosen(() => options.value.series)
const names = computed(() => chosen.value.map(nameOf))
const focus = computed(() => options.value.focus ?? names.value)

function setSeries(series: SeriesList): void {
  options.value.series = series
  if (options.value.focus?.some((name) => !names.value.includes(name))) options.value.focus = undefined
}

/** Choosing the other side's series swaps the two. */
function setFocus(side: 0 | 1, name: string): void {
  const other = focus.value[1 - side] === name ? focus.value[side] : focus.value[1 - side]
  options.value.focus = side === 0 ? [name, other] : [other, name]
}
</script>

<template>
  <SeriesPicker label="Series to compare" :model-value="options.series" @update:model-value="setSeries" />
  <div v-if="names.length > 2" class="pair">
    <SelectField
      label="Chart"
      :choices="choicesOf(names)"
      :model-value="focus[0]"
      @update:model-value="setFocus(0, $event)"
    />
    <SelectField
      label="Against"
      :choices="choicesOf(names)"
      :model-value="focus[1]"
      @update:model-value="setFocus(1, $event)"
    />
  </div>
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
