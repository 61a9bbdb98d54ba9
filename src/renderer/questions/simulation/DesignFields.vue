<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { simulationSchema } from '@core/analyses/simulation/options'
import { DESIGN_WORDS, type DesignName } from '@core/models/designs/catalogue'
import { parametersShape, type Parameter } from '@core/models/designs/parameters'
import { defaultOf } from '@core/options/option'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import { useData } from '../../stores/data'
import SampleFields from '../fields/SampleFields.vue'
import { guessRoles } from '../series'
import { withDesign } from './simulation'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })
const data = useData()
const { shape } = simulationSchema

const words = computed(() => DESIGN_WORDS[options.value.design ?? defaultOf(shape.design)])
const parameters = computed(() => Object.entries(words.value.parameters ?? {}) as [Parameter, number][])

const setDesign = (next: DesignName = defaultOf(shape.design)): void =>
  void Object.assign(options.value, withDesign(options.value, next, guessRoles(data.sources)))
</script>

<template>
  <OptionField :option="shape.design" :model-value="options.design" @update:model-value="setDesign" />
  <div v-if="parameters.length > 0" class="pair">
    <OptionField
      v-for="[name, usual] in parameters"
      :key="name"
      :option="parametersShape[name]"
      :placeholder="String(usual)"
      :model-value="options.parameters?.[name]"
      @update:model-value="options.parameters = { ...options.parameters, [name]: $event }"
    />
  </div>
  <template v-if="words.needsData">
    <SeriesPicker
      :label="labelOf(shape.assets)"
      :model-value="options.assets ?? []"
      @update:model-value="options.assets = $event"
    />
    <SampleFields v-model="options" />
  </template>
</template>
