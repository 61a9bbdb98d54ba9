<script setup lang="ts">
import { criterionShape } from '@core/analyses/common/options'
import { riskAversionShape } from '@core/analyses/performance/options'
import type { OptionsOf } from '@core/analyses/registry'
import { isBehavioural, type Criterion } from '@core/dominance/criteria'
import OptionField from '../../controls/OptionField.vue'
import { investorChoices } from './investors'

const options = defineModel<OptionsOf<'dominance' | 'efficiency'>>({ required: true })

const INVESTORS = investorChoices()

const hasReference = (criterion?: Criterion): boolean => criterion !== undefined && isBehavioural(criterion)

function setCriterion(next?: Criterion): void {
  options.value.criterion = next
  if (!hasReference(next)) options.value.referencePoint = undefined
}
</script>

<template>
  <div class="pair uneven">
    <OptionField
      :option="criterionShape.criterion"
      :choices="INVESTORS"
      :model-value="options.criterion"
      @update:model-value="setCriterion"
    />
    <OptionField v-model="options.riskAversion" :option="riskAversionShape.riskAversion" />
  </div>
  <OptionField
    v-if="hasReference(options.criterion)"
    v-model="options.referencePoint"
    :option="criterionShape.referencePoint"
  />
</template>
