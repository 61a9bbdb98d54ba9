<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import {
  DESIGN_WORDS,
  DESIGNS,
  PARAMETER_WORDS,
  SIMULATION_DEFAULTS,
  type DesignName,
  type Parameter,
} from '@core/models/designs/catalogue'
import { choicesOf } from '../../controls/choices'
import { decimal } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import TextField from '../../controls/TextField.vue'
import { useData } from '../../stores/data'
import SampleFields from '../fields/SampleFields.vue'
import { guessRoles } from '../series'
import { withDesign } from './simulation'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })
const data = useData()

const CHOICES = choicesOf(DESIGNS, (name) => DESIGN_WORDS[name].label)

const design = computed(() => options.value.design ?? SIMULATION_DEFAULTS.design)
const words = computed(() => DESIGN_WORDS[design.value])
const parameters = computed(() => Object.entries(words.value.parameters ?? {}) as [Parameter, number][])

const setDesign = (next: DesignName): void =>
  void Object.assign(options.value, withDesign(options.value, next, guessRoles(data.sources)))
</script>

<template>
  <SelectField
    label="Simulated data"
    :help="words.description.replace(/\. .*/, '.')"
    :choices="CHOICES"
    :model-value="design"
    @update:model-value="setDesign"
  />
  <div v-if="parameters.length > 0" class="pair">
    <TextField
      v-for="[name, usual] in parameters"
      :key="name"
      v-bind="PARAMETER_WORDS[name]"
      :placeholder="String(usual)"
      :format="decimal"
      :model-value="options.parameters?.[name]"
      @update:model-value="options.parameters = { ...options.parameters, [name]: $event }"
    />
  </div>
  <template v-if="words.needsData">
    <SeriesPicker
      label="Assets to imitate"
      :model-value="options.assets ?? []"
      @update:model-value="options.assets = $event"
    />
    <SampleFields v-model="options" />
  </template>
</template>
