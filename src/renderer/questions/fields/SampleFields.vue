<script setup lang="ts">
import { computed } from 'vue'
import type { AnalysisInput } from '@core/analyses/registry'
import { sampleShape } from '@core/data/options'
import { choicesOf, goneChoices } from '../../controls/choices'
import OptionField from '../../controls/OptionField.vue'
import { useData } from '../../stores/data'

const options = defineModel<AnalysisInput>({ required: true })
const data = useData()

const rates = computed(() => [
  { value: undefined, label: 'None' },
  ...goneChoices(options.value.riskFree, data.seriesNames),
  ...choicesOf(data.seriesNames),
])
</script>

<template>
  <div class="pair">
    <OptionField v-model="options.from" :option="sampleShape.from" />
    <OptionField v-model="options.to" :option="sampleShape.to" />
  </div>
  <div class="pair">
    <OptionField v-model="options.riskFree" :option="sampleShape.riskFree" :choices="rates" />
    <OptionField v-model="options.missing" :option="sampleShape.missing" />
  </div>
</template>
