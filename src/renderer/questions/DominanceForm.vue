<script setup lang="ts">
import { computed } from 'vue'
import type { SeriesList } from '@core/data/options'
import { CRITERIA, CRITERION_WORDS } from '@core/dominance/criteria'
import { choicesOf } from '../controls/choices'
import SelectField from '../controls/SelectField.vue'
import SeriesPicker from '../controls/SeriesPicker.vue'
import type { OptionsOf } from './options'
import SampleFields from './SampleFields.vue'
import { nameOf, useChosen } from './series'
import TestFields from './TestFields.vue'

const options = defineModel<OptionsOf<'dominance'>>({ required: true })

const INVESTORS = choicesOf(CRITERIA, (criterion) => CRITERION_WORDS[criterion].label)

const chosen = useChosen(() => options.value.series)
const names = computed(() => chosen.value.map(nameOf))
const focus = computed(() => options.value.focus ?? names.value)
const criterion = computed(() => options.value.criterion ?? 2)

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
  <SelectField
    label="Investors"
    :help="`Stochastic dominance of ${CRITERION_WORDS[criterion].technical}.`"
    :choices="INVESTORS"
    :model-value="criterion"
    @update:model-value="options.criterion = $event"
  />
  <SampleFields v-model="options" />
  <TestFields v-model="options" />
</template>
