<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { defaultMethodOf } from '@core/resampling/methods'
import { choicesOf } from '../../controls/choices'
import SelectField from '../../controls/SelectField.vue'
import EffortField from '../fields/EffortField.vue'
import { investorHelp } from '../fields/investors'
import RiskAversionField from '../fields/RiskAversionField.vue'
import RollingFields from '../fields/RollingFields.vue'
import SampleFields from '../fields/SampleFields.vue'
import TestFields from '../fields/TestFields.vue'
import BenchmarkTestFields from './BenchmarkTestFields.vue'

const options = defineModel<OptionsOf<'admissibility'>>({ required: true })

const INVESTORS = [
  { value: 2, label: 'One who is risk-averse' },
  { value: 3, label: 'One who is also prudent' },
] as const
const TESTS = {
  marginalUtility: { label: 'Marginal utility', help: 'Looks for an investor whom no move would help.' },
  lintonPostWhang: {
    label: 'Linton, Post and Whang',
    help: 'As published. It is slow and rejects too often.',
  },
}
const TEST_CHOICES = choicesOf(['marginalUtility', 'lintonPostWhang'] as const, (name) => TESTS[name].label)

const criterion = computed({
  get: () => options.value.criterion ?? 2,
  set: (next) => (options.value.criterion = next),
})
/** Each test starts from its own kind of resampling. */
const test = computed({
  get: () => options.value.test ?? 'marginalUtility',
  set: (next) => Object.assign(options.value, { test: next, resampling: {} }),
})
</script>

<template>
  <BenchmarkTestFields v-model="options" />
  <div class="pair uneven">
    <SelectField v-model="criterion" label="Investor" :help="investorHelp(criterion)" :choices="INVESTORS" />
    <RiskAversionField v-model="options.riskAversion" />
  </div>
  <SelectField v-model="test" label="Test" :help="TESTS[test].help" :choices="TEST_CHOICES" />
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options" :default-method="defaultMethodOf(test)">
    <EffortField
      v-if="test === 'lintonPostWhang'"
      v-model="options.effort"
      help="More searches harder, and takes longer."
    />
  </TestFields>
</template>
