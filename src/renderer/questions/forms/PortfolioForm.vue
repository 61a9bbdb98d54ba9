<script setup lang="ts">
import { computed } from 'vue'
import { portfolioSchema } from '@core/analyses/portfolio/options'
import type { OptionsOf } from '@core/analyses/registry'
import { defaultOf, wordsOf } from '@core/options/option'
import BenchmarkField from '../../controls/BenchmarkField.vue'
import { choicesOf } from '../../controls/choices'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import SelectField from '../../controls/SelectField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import { useAnalyses } from '../../stores/analyses'
import { useData } from '../../stores/data'
import DistressFields from '../fields/DistressFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import LimitFields from '../limits/LimitFields.vue'
import { guessRoles } from '../series'
import UnheldParts from './UnheldParts.vue'
import { useBenchmark } from './useBenchmark'

const options = defineModel<OptionsOf<'portfolio'>>({ required: true })
const analyses = useAnalyses()
const data = useData()
const { setBenchmark, obstacles, addAssets } = useBenchmark(options)

const { shape } = portfolioSchema

/** One list sets both the objective and the degree, so the least shortfall is offered once for each degree. */
const AIMS = [
  ...(wordsOf(shape.degree).choices ?? []).map((choice) => ({
    ...choice,
    objective: 'lpm',
    degree: choice.value,
  })),
  ...(wordsOf(shape.objective).choices ?? [])
    .filter(({ value }) => value !== 'lpm')
    .map((choice) => ({ ...choice, objective: choice.value, degree: undefined })),
]
const AIM_CHOICES = choicesOf(AIMS, ({ label }) => label)

const aim = computed({
  get() {
    const { objective = defaultOf(shape.objective), degree = defaultOf(shape.degree) } = options.value
    return AIMS.find((one) => one.objective === objective && (one.degree ?? degree) === degree) ?? AIMS[1]
  },
  set({ objective, degree }) {
    Object.assign(options.value, { objective, degree })
    if (objective === 'dominate') options.value.benchmark ??= guessRoles(data.sources, data.mixes).benchmark
  },
})
</script>

<template>
  <OptionField
    :option="shape.name"
    :model-value="options.name"
    @update:model-value="analyses.renamePortfolio(options, $event)"
  />
  <SeriesPicker v-model="options.assets" :label="labelOf(shape.assets)" :risk-free="options.riskFree" />
  <UnheldParts :obstacles="obstacles" @add="addAssets" />
  <SelectField v-model="aim" :label="labelOf(shape.objective)" :help="aim.hint" :choices="AIM_CHOICES" />
  <BenchmarkField
    :model-value="options.benchmark"
    :label="labelOf(shape.benchmark)"
    :is-optional="aim.objective !== 'dominate'"
    @update:model-value="setBenchmark"
  />
  <div class="pair">
    <OptionField v-model="options.target" :option="shape.target" />
    <OptionField v-model="options.minimumMean" :option="shape.minimumMean" />
  </div>
  <DistressFields v-model="options" />
  <SampleFields v-model="options" />
  <div class="pair"><OptionField v-model="options.riskAversion" :option="shape.riskAversion" /></div>
  <OptionField v-if="aim.degree === 0" v-model="options.effort" :option="shape.effort" />
  <LimitFields v-model="options" />
</template>
