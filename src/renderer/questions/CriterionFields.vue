<script setup lang="ts">
import { computed } from 'vue'
import { CRITERIA, CRITERION_WORDS, isBehavioural } from '@core/dominance/criteria'
import { choicesOf } from '../controls/choices'
import { decimal } from '../controls/formats'
import SelectField from '../controls/SelectField.vue'
import TextField from '../controls/TextField.vue'
import type { OptionsOf } from './options'

const options = defineModel<OptionsOf<'dominance' | 'efficiency'>>({ required: true })

const INVESTORS = choicesOf(CRITERIA, (criterion) => CRITERION_WORDS[criterion].label)

const criterion = computed({
  get: () => options.value.criterion ?? 2,
  set(next) {
    options.value.criterion = next
    if (!isBehavioural(next)) options.value.referencePoint = undefined
  },
})
</script>

<template>
  <SelectField
    v-model="criterion"
    label="Investors"
    :help="`${CRITERION_WORDS[criterion].help} (${CRITERION_WORDS[criterion].technical}).`"
    :choices="INVESTORS"
  />
  <TextField
    v-if="isBehavioural(criterion)"
    v-model="options.referencePoint"
    label="Reference point (%)"
    placeholder="0"
    help="Where losses end and gains begin."
    :format="decimal"
  />
</template>
