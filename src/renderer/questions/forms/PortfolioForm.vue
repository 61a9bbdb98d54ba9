<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import BenchmarkField from '../../controls/BenchmarkField.vue'
import { choicesOf } from '../../controls/choices'
import { anyText, decimal } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import TextField from '../../controls/TextField.vue'
import { useAnalyses } from '../../stores/analyses'
import { useData } from '../../stores/data'
import DistressFields from '../fields/DistressFields.vue'
import EffortField from '../fields/EffortField.vue'
import RiskAversionField from '../fields/RiskAversionField.vue'
import SampleFields from '../fields/SampleFields.vue'
import LimitFields from '../limits/LimitFields.vue'
import { guessRoles } from '../series'

const options = defineModel<OptionsOf<'portfolio'>>({ required: true })
const analyses = useAnalyses()
const data = useData()

const AIMS = [
  {
    objective: 'lpm',
    degree: 0,
    label: 'Least chance of a shortfall',
    help: 'Lower partial moment of degree 0.',
  },
  { objective: 'lpm', degree: 1, label: 'Least mean shortfall', help: 'Lower partial moment of degree 1.' },
  {
    objective: 'lpm',
    degree: 2,
    label: 'Least mean squared shortfall',
    help: 'Lower partial moment of degree 2.',
  },
  {
    objective: 'variance',
    degree: undefined,
    label: 'Least variance',
    help: 'Counts gains and losses alike.',
  },
  {
    objective: 'dominate',
    degree: undefined,
    label: 'Dominate the benchmark',
    help: 'The highest mean that does, at second order.',
  },
] as const
const AIM_CHOICES = choicesOf(AIMS, ({ label }) => label)

const aim = computed({
  get() {
    const { objective = 'lpm', degree = 1 } = options.value
    return AIMS.find((one) => one.objective === objective && (one.degree ?? degree) === degree) ?? AIMS[1]
  },
  set({ objective, degree }) {
    Object.assign(options.value, { objective, degree })
    if (objective === 'dominate') options.value.benchmark ??= guessRoles(data.sources).benchmark
  },
})
</script>

<template>
  <TextField
    label="Name"
    help="Other questions offer it by this name."
    :format="anyText"
    :model-value="options.name"
    @update:model-value="analyses.renamePortfolio(options, $event)"
  />
  <SeriesPicker v-model="options.assets" label="Assets that may be mixed" />
  <SelectField v-model="aim" label="Aim" :help="aim.help" :choices="AIM_CHOICES" />
  <div class="pair">
    <TextField
      v-model="options.target"
      label="Target (%)"
      placeholder="0"
      help="Less is a shortfall."
      :format="decimal"
    />
    <TextField
      v-model="options.minimumMean"
      label="Least mean (%)"
      placeholder="None"
      help="For one period."
      :format="decimal"
    />
  </div>
  <BenchmarkField v-model="options.benchmark" label="Benchmark" :is-optional="aim.objective !== 'dominate'" />
  <DistressFields v-model="options" />
  <SampleFields v-model="options" />
  <div class="pair"><RiskAversionField v-model="options.riskAversion" /></div>
  <EffortField v-if="aim.degree === 0" v-model="options.effort" />
  <LimitFields v-model="options" />
</template>
