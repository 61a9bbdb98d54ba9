<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { CRITERIA, isBehavioural } from '@core/dominance/criteria'
import { decimal } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import TextField from '../../controls/TextField.vue'
import { investorChoices, investorHelp } from './investors'
import RiskAversionField from './RiskAversionField.vue'

const options = defineModel<OptionsOf<'dominance' | 'efficiency'>>({ required: true })

const INVESTORS = investorChoices(CRITERIA)

const criterion = computed({
  get: () => options.value.criterion ?? 2,
  set(next) {
    options.value.criterion = next
    if (!isBehavioural(next)) options.value.referencePoint = undefined
  },
})
</script>

<template>
  <div class="pair uneven">
    <SelectField v-model="criterion" label="Investors" :help="investorHelp(criterion)" :choices="INVESTORS" />
    <RiskAversionField v-model="options.riskAversion" />
  </div>
  <TextField
    v-if="isBehavioural(criterion)"
    v-model="options.referencePoint"
    label="Reference point (%)"
    placeholder="0"
    help="Where losses end and gains begin."
    :format="decimal"
  />
</template>
