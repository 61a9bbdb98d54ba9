<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { FEWEST_ROWS, spanningSchema } from '@core/analyses/spanning/options'
import { labelOf } from '../../controls/optionWords'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import { useData } from '../../stores/data'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import SubsampleFields from '../fields/SubsampleFields.vue'
import LimitFields from '../limits/LimitFields.vue'
import { nameOf } from '../series'
import { holding, setsOf } from '../spanning'

const options = defineModel<OptionsOf<'spanning'>>({ required: true })
const data = useData()
const { shape } = spanningSchema

const sets = computed(() => setsOf(options.value, data.sources))
</script>

<template>
  <SeriesPicker
    :label="labelOf(shape.assets)"
    :risk-free="options.riskFree"
    :passed-over="sets.added.map(nameOf)"
    :model-value="sets.held"
    @update:model-value="Object.assign(options, holding($event, options, data.sources))"
  />
  <SeriesPicker
    :label="labelOf(shape.added)"
    :risk-free="options.riskFree"
    :withheld="sets.held.map(nameOf)"
    :model-value="sets.added"
    @update:model-value="options.added = $event"
  />
  <LimitFields v-model="options" :added="sets.added" />
  <SampleFields v-model="options" />
  <RollingFields v-model="options" :shortest="FEWEST_ROWS" />
  <SubsampleFields v-model="options" />
</template>
