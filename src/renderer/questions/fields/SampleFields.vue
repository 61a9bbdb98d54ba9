<script setup lang="ts">
import { computed } from 'vue'
import type { AnalysisInput } from '@core/analyses/registry'
import { choicesOf } from '../../controls/choices'
import { date } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import TextField from '../../controls/TextField.vue'
import { useData } from '../../stores/data'

const options = defineModel<AnalysisInput>({ required: true })
const data = useData()

const MISSING = [
  { value: 'dropRows', label: 'Drop the row' },
  { value: 'dropSeries', label: 'Drop the series' },
] as const

const rates = computed(() => [{ value: undefined, label: 'None' }, ...choicesOf(data.seriesNames)])
</script>

<template>
  <div class="pair">
    <TextField v-model="options.from" label="From" placeholder="Start, or 1990-07" :format="date" />
    <TextField v-model="options.to" label="To" placeholder="End, or 2020" :format="date" />
  </div>
  <div class="pair">
    <SelectField v-model="options.riskFree" label="Risk-free rate" help="Is subtracted." :choices="rates" />
    <SelectField
      label="Missing values"
      :choices="MISSING"
      :model-value="options.missing ?? 'dropRows'"
      @update:model-value="options.missing = $event"
    />
  </div>
</template>
